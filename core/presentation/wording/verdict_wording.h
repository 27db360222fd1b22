#pragma once

#include "core/workspace/findings.h"

#include <QCoreApplication>

namespace plateau {

/// Puts the verdict into words, alike on every page, in the report and in the terminal. Refers to the findings.
class VerdictWording {
    Q_DECLARE_TR_FUNCTIONS(VerdictWording)

public:
    explicit VerdictWording(const ScenarioFindings& findings) : m_findings(findings) {}

    /// The decision and its reason: "Wait: …".
    QString sentence() const;
    /// "the target of under 2 per week". An example is called one.
    QString target() const;

    /// "Failures are slowing", without a full stop.
    static QString name(TrendNow trend, Subject subject);
    /// A goal's value, in the digits that suit it.
    static QString valueOf(Goal goal, std::optional<double> value);
    /// The label has %1 for "per week" and %2 for "weeks".
    static QString labelOf(Goal goal);

private:
    QString objectionOfCriteria() const;
    TimeUnit unit() const;

    const ScenarioFindings& m_findings;
};

} // namespace plateau
