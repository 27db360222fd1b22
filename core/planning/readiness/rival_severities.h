#pragma once

#include "core/data/table/row_filter.h"
#include "core/planning/readiness/criterion.h"

namespace plateau {

/// Finds the severities that a criterion leaves out although its author may have meant them too: "Showstopper" or an
/// unknown word beside "no open Blocker", and "Blocker" beside "no open Critical". It refers to the fields.
class RivalSeverities {
public:
    /// A value that any of the criteria names is never a rival, since the user has thought of it.
    RivalSeverities(const FieldIndex& fields, const std::vector<Criterion>& criteria);

    /// The worst severity that a criterion names in a field. It is empty if the field holds no severities.
    std::string_view worstNamed(const Criterion& criterion, const Field& field) const;
    /// Whether a value of the field may stand for `named`, which is the criterion's worst.
    bool isRival(int value, const Field& field, std::string_view named, const Criterion& criterion) const;

private:
    std::optional<int> rankOf(std::string_view named, const Field& field) const;
    bool isSettled(int value, const Field& field) const;

    const FieldIndex& m_fields;
    std::vector<FieldFilter> m_named;
};

} // namespace plateau
