#pragma once

#include "core/planning/team/team_study.h"
#include "core/presentation/tables/text_table.h"

#include <QCoreApplication>

namespace plateau {

/// Puts a team plan into a manager's words, alike in the window, the report and the terminal. Refers to the scenario.
class TeamWording {
    Q_DECLARE_TR_FUNCTIONS(TeamWording)

public:
    explicit TeamWording(const TeamScenario& scenario) : m_scenario(scenario) {}

    /// Describes the best plan; or, if the user has chosen another, that one against the best.
    QString sentences(const TeamSearch& search, const std::optional<Measurement>& chosen = {}) const;
    /// "10 × finder and 7 × fixer for 46 days"
    QString describe(const TeamPlan& plan) const;
    /// "10 + 7"
    static QString brief(const Team& team);
    QString money(double amount) const;
    /// Each type has an axis, and the release time has the one after them.
    QString nameOfAxis(std::size_t axis) const;

    enum Column { Name, Count, Detection, FixRate, Reintroduction, Wage };
    TextTable types() const;
    QStringList typeMeanings() const;
    /// The best plan, and those that tie with it.
    TextTable finalists(const TeamSearch& search) const;
    TextTable terms() const;

    /// Finds a label by its key in a scenario file. It has %1 for "per week" and %2 for "weeks".
    static QString labelOf(std::string_view key);
    /// Why the scenario cannot be simulated, in the words of the window.
    std::optional<QString> objection() const;
    static QString name(FixTimeKind kind);

private:
    QString caveats(const TeamSearch& search) const;

    const TeamScenario& m_scenario;
};

} // namespace plateau
