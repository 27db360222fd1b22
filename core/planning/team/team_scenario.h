#pragma once

#include "core/data/base/text.h"
#include "core/data/base/time_unit.h"

#include <functional>
#include <optional>
#include <vector>

namespace plateau {

/// One value, or the ends of those to search.
template <typename Value>
struct Span {
    Value low = 0;
    Value high = 0;

    bool isSearched() const { return low < high; }
    bool operator==(const Span&) const = default;
};

struct DebuggerType {
    std::string name;
    Span<int> count{1, 1};
    /// What one of them adds to the rate at which a hidden fault is found.
    double detection = 0;
    /// Fixes per unit of time; 0 for one who only tests.
    double fixRate = 0;
    /// The chance that a fix adds a fault.
    double reintroduction = 0;
    double wage = 0;

    bool operator==(const DebuggerType&) const = default;
};

enum class FixTimeKind { Exponential, Constant, LogNormal, Weibull, Gamma, Resampled };

/// The shape of the time that a fix takes. Its mean is always that of the fixer.
struct FixTime {
    FixTimeKind kind = FixTimeKind::Exponential;
    /// The standard deviation over the mean, for the kinds from LogNormal to Gamma.
    double variation = 1;
    /// The fix times to draw from if the kind is Resampled. They may be in any unit.
    std::vector<double> samples = {};

    bool operator==(const FixTime&) const = default;
};

struct TeamCosts {
    double perTime = 0;
    double perFix = 0;
    double perEscape = 0;

    bool operator==(const TeamCosts&) const = default;
};

struct TeamLimits {
    std::optional<double> people = {};
    std::optional<double> deadline = {};
    /// The limit on the mean number of faults not fixed at the release.
    std::optional<double> escaped = {};

    bool operator==(const TeamLimits&) const = default;
};

/// Time runs from 0, when the team starts.
struct TeamScenario {
    /// The mean number hidden at the start.
    double faults = 0;
    /// Found, and waiting at the start.
    int backlog = 0;
    /// An idle debugger of an earlier type goes first.
    std::vector<DebuggerType> types = {};
    FixTime fixTime = {};
    TeamCosts cost = {};
    Span<double> release = {};
    TeamLimits limits = {};
    int runs = 1000;
    TimeUnit unit = TimeUnit::Unspecified;
    std::string currency = {};
    /// Whether `faults` and `backlog` are taken anew from the data set whenever it changes.
    bool followsData = false;
    /// Whether `release` is the time from the end of the data to the data set's release date.
    bool followsReleaseDate = false;
    /// Whether the wages and costs are still the examples that Plateau supplied.
    bool hasExampleCosts = false;

    /// Up to the deadline.
    Span<double> allowedRelease() const;
    /// How many teams the counts allow.
    double teams() const;
    /// About how many faults one run handles, at most.
    double workPerRun() const;

    bool operator==(const TeamScenario&) const = default;
};

/// A count for each type.
using Team = std::vector<int>;

struct TeamPlan {
    Team counts;
    double release = 0;

    bool operator==(const TeamPlan&) const = default;
};

inline constexpr int mostOfOneType = 10'000;
inline constexpr double latestRelease = 1e6;
inline constexpr double mostFaults = 1e6;

/// What to call a field, from its key in a scenario file and, if it belongs to a type, the index of that.
using FieldNamer = std::function<Text(std::string_view, std::optional<std::size_t>)>;
/// Such as types[0].wage.
Text pathOfField(std::string_view key, std::optional<std::size_t> type);

/// Why it cannot be simulated, naming the field. All that simulates needs it to be absent.
std::optional<Text> objectionTo(const TeamScenario& scenario, const FieldNamer& nameOf = pathOfField);

/// Whether every team is tried. If not, a local search is.
bool canEnumerate(const TeamScenario& scenario);

/// Whether someone is on the team, and no more people than the limit.
bool isAllowed(const Team& team, const TeamScenario& scenario);

} // namespace plateau
