#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace plateau {

/// The meanings that a value can have beside another value. Scenario and project files spell them like this.
namespace meaning {
inline constexpr std::string_view open = "open";
inline constexpr std::string_view closed = "closed";
inline constexpr std::string_view rejected = "rejected";
inline constexpr std::string_view bug = "bug";
inline constexpr std::string_view other = "other";
/// A version that cannot be ordered comes after the release.
inline constexpr std::string_view later = "later";
/// A report whose date cannot be read is new, or is not.
inline constexpr std::string_view recent = "new";
inline constexpr std::string_view old = "old";
} // namespace meaning

/// The user's word on what one value of a field means. The empty value stands for an empty field.
struct Meaning {
    std::string field;
    std::string value;
    std::string means;

    bool operator==(const Meaning&) const = default;
};

/// A doubt about the data or a criterion that the user can dismiss.
enum class Acceptance { MissingRecords, RowCap, Filter, AbsentValue };

/// What the user has said about a data set, so that it need not be asked again.
struct Answers {
    /// Sorted by field and value, with at most one for each.
    std::vector<Meaning> meanings = {};
    std::set<Acceptance> accepted = {};
    /// The severities from the worst on, if the user has ordered them.
    std::vector<std::string> severityOrder = {};

    /// The case of the field and the value does not matter.
    std::optional<std::string_view> meaningOf(std::string_view field, std::string_view value) const;
    /// A meaning that is empty takes the user's answer back.
    void set(const Meaning& meaning);
    /// Newer answers take the place of these where they differ.
    void add(const Answers& newer);

    bool operator==(const Answers&) const = default;
};

} // namespace plateau
