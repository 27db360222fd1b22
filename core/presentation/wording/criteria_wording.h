#pragma once

#include "core/planning/readiness/criteria_today.h"

#include <QCoreApplication>

namespace plateau {

/// Puts single criteria into words.
class CriteriaWording {
    Q_DECLARE_TR_FUNCTIONS(CriteriaWording)

public:
    /// "At most 10 open bugs (Priority: Critical, Major)"
    static QString name(const Criterion& criterion);
    /// "3" or "54%". A share is rounded down, so that one that falls short never shows as enough.
    static QString value(const Criterion& criterion, std::optional<double> value);
    static QString name(CriterionKind kind);
    static QString name(Acceptance acceptance);
    /// A word of the namespace `meaning` in the user's language, and any other value as it is.
    static QString meaningName(std::string_view means);
    /// A field's value; for none, "(none)".
    static QString fieldValue(std::string_view value);
    /// A whole number.
    static QString count(double value);
};

} // namespace plateau
