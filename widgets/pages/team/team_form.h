#pragma once

#include "core/planning/team/team_scenario.h"
#include "widgets/controls/field_form.h"

#include <QCoreApplication>

class QCheckBox;

namespace plateau {

/// A form for all of a team scenario but its types.
class TeamForm : public ValueForm<TeamScenario> {
    Q_DECLARE_TR_FUNCTIONS(TeamForm)

public:
    explicit TeamForm(Commit commit);

    /// Without a data set there is no release date to work until.
    void setHasReleaseDate(bool hasDate);

private:
    void addWork();
    void addSearch();
    /// `place(scenario)` refers to an enumerator, which counts the names.
    template <typename Place>
    void addChoice(const FormField& field, const QStringList& names, Place place);

    QCheckBox* m_untilRelease;
};

} // namespace plateau
