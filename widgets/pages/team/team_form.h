#pragma once

#include "core/planning/team/team_scenario.h"
#include "widgets/controls/field_form.h"

#include <QCoreApplication>

namespace plateau {

/// All of a team scenario but its types.
class TeamForm : public ValueForm<TeamScenario> {
    Q_DECLARE_TR_FUNCTIONS(TeamForm)

public:
    explicit TeamForm(Commit commit);

private:
    void addWork();
    void addSearch();
    /// `place(scenario)` refers to an enumerator, which counts the names.
    template <typename Place>
    void addChoice(const FormField& field, const QStringList& names, Place place);
};

} // namespace plateau
