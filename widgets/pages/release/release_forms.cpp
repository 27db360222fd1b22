#include "widgets/pages/release/release_forms.h"

#include "core/planning/outlook.h"
#include "core/planning/what_if.h"
#include "core/presentation/wording/release_wording.h"
#include "core/presentation/wording/verdict_wording.h"
#include "widgets/controls/mission_field.h"

#include <QCheckBox>

namespace plateau {

TermsForm::TermsForm(Commit commit, const std::function<const Series&()>& series) : ValueForm(std::move(commit))
{
    addCosts();
    addTargets(series);
    addHeading(tr("Times"));
    add(
        {"lifetime", tr("Lifetime ends"),
         tr("When failures no longer matter, counted from the start of testing. Without it, every fault left fails in "
            "the field some day.")},
        Kind::Time, [](auto& s) -> auto& { return s.lifetime; }, [series] { return usualLifetime(series()); });
    add(
        {"planFrom", tr("Plan from"), tr("The earliest release. Without it, the end of the data.")}, Kind::Time,
        [](auto& s) -> auto& { return s.now; }, [series] { return series().end; });
}

void TermsForm::addCosts()
{
    addHeading(tr("What it costs"));
    const auto addCost = [this](const char* name, double Costs::*cost, const QString& meaning) {
        add(
            {name, ReleaseWording::labelOf(cost), meaning},
            Kind::Number, [cost](auto& s) -> auto& { return s.cost.*cost; });
    };
    addCost("fixInTest", &Costs::fixInTest, tr("The cost of fixing a fault that testing has found."));
    addCost("fixInField", &Costs::fixInField,
            tr("The cost of fixing a fault that users have met, including the harm that it did."));
    addCost("perTime", &Costs::perTime, tr("The cost of the team and the equipment, and the revenue lost by waiting."));
    addCost("perEffort", &Costs::perEffort,
            tr("The cost of one unit of effort, such as a CPU hour or a test case. For a model without effort, time "
               "stands for it."));
    addText(
        {"currency", tr("Currency"), tr("The sign or the code of the currency. No amount is converted.")},
        [](auto& s) -> auto& { return s.currency; });
}

void TermsForm::addTargets(const std::function<const Series&()>& series)
{
    addHeading(tr("Targets"));
    const auto addGoal = [this](Goal goal, const char* name, const QString& meaning, std::function<double()> usual) {
        const bool isShare = goal == Goal::FoundFraction || goal == Goal::Reliability;
        const auto read = [this, goal] {
            return value().targets.contains(goal) ? std::optional(value().targets.at(goal)) : std::nullopt;
        };
        const auto write = [this, goal](std::optional<double> target) {
            edit(VerdictWording::labelOf(goal), [&](ReleaseScenario& scenario) {
                scenario.targets.erase(goal);
                if (target)
                    scenario.targets[goal] = std::max(*target, smallestTime);
            });
        };
        addField({name, VerdictWording::labelOf(goal), meaning, 0, isShare ? 99.9999 : 1e15},
                 isShare ? Kind::Percent : Kind::Number, {read, write, std::move(usual)});
    };
    addGoal(Goal::Intensity, "intensityTarget", tr("How fast failures may still come."),
            [series] { return exampleTarget(series()); });
    addGoal(Goal::FoundFraction, "foundTarget", tr("The share of all faults that must have been found."),
            [] { return 0.95; });
    addGoal(Goal::Remaining, "remainingTarget",
            tr("The faults that nobody has found yet. Open bugs are not among them."),
            [series] { return roundedUpToStep(0.05 * series().failures()); });
    addGoal(Goal::Mtbf, "mtbfTarget", tr("The mean time between failures."),
            [series] { return 1 / exampleTarget(series()); });
    addGoal(Goal::Reliability, "reliabilityTarget",
            tr("The chance of no failure in the stretch of use that is set below."), [] { return 0.8; });
    add(
        {"confidence", tr("Confidence"), tr("The least chance with which every target must be met, for a go."), 1,
         99.9},
        Kind::Percent, [](auto& s) -> auto& { return s.confidence; });
    const FormField mission{"scenarioMission", tr("Reliability over"),
                            tr("The stretch of use that should pass without a failure.")};
    auto* field = new MissionField;
    addWidget(mission, field, [this, field, series] { field->present(*value().mission, series()); });
    connect(field, &MissionField::chosen, this, [this, label = mission.label](double length) {
        edit(label, [&](ReleaseScenario& scenario) { scenario.mission = std::max(length, smallestTime); });
    });
}

ToolForm::ToolForm(Commit commit, const std::function<const Series&()>& series) : ValueForm(std::move(commit))
{
    addHeading(tr("What the tool does"));
    add(
        {"toolGain", tr("Extra faults found"),
         tr("The faults that the tool finds on top of those that testing would find anyway."), 0, 1000},
        Kind::Percent, [](auto& s) -> auto& { return s.tool->gain; });
    add(
        {"toolStart", tr("Starts later"), tr("Until the tool starts, it finds nothing and costs nothing.")}, Kind::Time,
        [](auto& s) -> auto& { return s.tool->start; }, [series] { return series().end; });
    addHeading(tr("What it costs"));
    add(
        {"toolFixed", tr("Once"), tr("The one-time cost of the tool, such as its licence, set-up and training.")},
        Kind::Number, [](auto& s) -> auto& { return s.tool->fixed; });
    add(
        {"toolPerEffort", tr("Per unit of effort"),
         tr("The running cost of the tool. For a model without effort it is per unit of time. Enter 0 if there is "
            "none.")},
        Kind::Number, [](auto& s) -> auto& { return s.tool->perEffort; });
    add(
        {"toolExponent", tr("Effort to the power of"),
         tr("1 for a cost in step with the effort; above 1, it grows ever faster."), 0.01, 10},
        Kind::Number, [](auto& s) -> auto& { return s.tool->exponent; });
    addHeading(tr("The plan"));
    auto* used = new QCheckBox;
    addWidget({"toolUsed", tr("Plan the release with it"), tr("Otherwise the tool is only weighed up here.")}, used,
              [this, used] { used->setChecked(value().tool->isUsed); });
    connect(used, &QCheckBox::clicked, this, [this](bool isOn) {
        edit(tr("Plan the release with it"), [isOn](ReleaseScenario& scenario) { scenario.tool->isUsed = isOn; });
    });
}

} // namespace plateau
