#pragma once

#include "core/presentation/wording/outlook_wording.h"
#include "core/workspace/findings.h"

namespace plateau {

/// Puts a release's backlog and its forecast into a manager's words, alike on the Overview, in the report and in the
/// terminal. Refers to its arguments.
class ReadinessWording {
    Q_DECLARE_TR_FUNCTIONS(ReadinessWording)

public:
    ReadinessWording(const Readiness& readiness, const ScenarioFindings& judged)
        : m_readiness(readiness),
          m_today(*readiness.today),
          m_judged(judged)
    {}

    /// What the what-if changes, and what it would take. May be empty.
    QString whatIf() const;
    /// The forecast for the release date, and the day on which closing overtook finding. May be empty.
    QString backlog() const;
    QString ages() const;
    QString tests() const;
    QString backtest() const;
    /// What there is to say about single criteria, a sentence each.
    QStringList remarks() const;
    /// Why the criteria on open bugs have no chances and dates. Empty if they have.
    QString whyNoChances() const;
    /// What the forecast rests on.
    QString recipe() const;

    static QString date(Day day);
    /// "12 (5 to 31)"
    static QString withRange(const CountForecast& forecast);
    /// "slowing"
    static QString name(TrendNow trend);
    /// Writes an age in days, weeks, months or years.
    static QString age(Day days);
    /// Joins sentences with the language's space between them.
    static QString joined(QStringList sentences);

private:
    QString changes() const;
    QString whatItTakes() const;

    const Readiness& m_readiness;
    const ReleaseToday& m_today;
    const ScenarioFindings& m_judged;
};

} // namespace plateau
