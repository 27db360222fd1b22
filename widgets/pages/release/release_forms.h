#pragma once

#include "core/data/base/number.h"
#include "core/planning/release_scenario.h"
#include "widgets/controls/field_form.h"

#include <QCoreApplication>

namespace plateau {

/// The costs, the targets and the times of a scenario.
class TermsForm : public ValueForm<ReleaseScenario> {
    Q_DECLARE_TR_FUNCTIONS(TermsForm)

public:
    /// `series` gives the one that is open.
    TermsForm(Commit commit, const std::function<const Series&()>& series);

private:
    void addCosts();
    void addTargets(const std::function<const Series&()>& series);
};

/// The tool of a scenario, which has one.
class ToolForm : public ValueForm<ReleaseScenario> {
    Q_DECLARE_TR_FUNCTIONS(ToolForm)

public:
    ToolForm(Commit commit, const std::function<const Series&()>& series);
};

} // namespace plateau
