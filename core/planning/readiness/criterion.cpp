#include "core/planning/readiness/criterion.h"

namespace plateau {

bool Criterion::isMetBy(double value) const
{
    switch (kind) {
    case CriterionKind::Open:
    case CriterionKind::New:
    case CriterionKind::DataAge:
        return value <= limit;
    case CriterionKind::TestsRun:
    case CriterionKind::TestsPassed:
        return value >= limit - 1e-12;
    case CriterionKind::SignOff:
        break;
    }
    return value > 0;
}

bool Criterion::hasSubjectOf(const Criterion& other) const
{
    return kind == other.kind && where == other.where && name == other.name
           && (kind != CriterionKind::New || days == other.days);
}

} // namespace plateau
