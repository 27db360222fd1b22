#include "core/presentation/wording/release_wording.h"

#include "core/io/translation.h"
#include "core/presentation/wording/verdict_wording.h"

namespace plateau {
namespace {

/// A week, where the data have days or weeks; otherwise about one period.
double nudgeOf(const ReleaseProblem& problem)
{
    const Series* series = problem.series();
    if (!series)
        return 1;
    if (series->unit == TimeUnit::Day)
        return series->calendar ? std::round(series->calendar->timeOf(series->calendar->origin() + 7 * secondsPerDay))
                                : 7;
    return series->unit == TimeUnit::Week ? 1 : std::max(usualPeriod(*series), timeStep(*series, 10 * series->end));
}

} // namespace

QString ReleaseWording::sentences() const
{
    const QString verdict = VerdictWording(m_findings).sentence();
    return (m_findings.verdict.decision == Decision::Unknown ? plan() + ' ' + verdict : verdict + ' ' + plan())
        .trimmed();
}

QString ReleaseWording::plan() const
{
    const ReleasePlan& plan = m_findings.plan;
    if (!m_findings.problem)
        return tr("%1 gives no forecast. %2")
            .arg(translated(m_findings.entry.model->info.name), Wording::sentences(m_findings.entry.fit->notes));
    if (plan.obstacle)
        return translated(explanationOf(*plan.obstacle));
    if (!plan.targetTime)
        return outOfReach();
    if (!plan.confidentTime)
        return tr("The chance of meeting the target never reaches %1, so there is no date to recommend.")
            .arg(Wording::chance(m_findings.scenario.confidence));
    if (!plan.release)
        return m_findings.scenario.targets.empty()
                   ? tr("There is no date to recommend.")
                   : tr("Costs give no date to recommend. The target is met from: %1.").arg(when(plan.confidentTime));
    const bool isDated = problem().series() && problem().series()->calendar;
    const bool isToday = m_findings.plansForToday();
    const bool restsOnExample = m_findings.scenario.hasExampleTarget && m_findings.verdict.decision != Decision::Go;
    if (!m_findings.recommendedRelease() || (isToday && restsOnExample))
        return problem().toolStart() ? tr("The plan would release as soon as the tool has run.") : QString();
    const QString onDate =
        Wording::namesADay(*plan.release, problem().series()) ? tr("Release on %1.") : tr("Release in %1.");
    QString lead =
        (isDated ? onDate : tr("Release at %1.")).arg(Wording::roughTimeOrDate(*plan.release, problem().series()));
    if (isToday)
        lead = m_findings.verdict.decision == Decision::Go ? tr("Release now.") : tr("More testing does not pay.");
    else if (m_findings.scenario.hasExampleTarget)
        lead = tr("With the example target: %1").arg(lead);
    return QStringList{lead, decider(), neighbours()}.join(' ').trimmed();
}

QString ReleaseWording::notes() const
{
    std::vector<Text> notes = m_findings.plan.notes;
    // The recommended forecast's notes are its grounds, which the Overview gives.
    if (m_findings.problem && !m_findings.plan.obstacle && m_findings.entry.fit->status != FitStatus::Unbounded
        && m_findings.entry.model != recommended())
        std::ranges::copy(m_findings.entry.fit->notes, std::back_inserter(notes));
    QStringList given;
    for (const auto& value : m_findings.scenario.parameters)
        given += toQString(value.first) + " = " + Wording::number(value.second);
    return (Wording::sentences(notes) + ' '
            + (given.isEmpty() ? QString() : tr("The scenario gives its own parameters: %1.").arg(given.join("; "))))
        .trimmed();
}

std::vector<Tile> ReleaseWording::tiles(double time) const
{
    const ReleaseProblem soFar = time <= problem().now() ? problem().withoutTool() : problem();
    const std::optional<double> mtbf = soFar.valueOf(Goal::Mtbf, time);
    const std::optional<CostParts> cost = soFar.costAt(time);
    QStringList parts;
    if (cost)
        parts = {tr("testing %1").arg(money(cost->testing)), tr("fixes in test %1").arg(money(cost->fixesInTest)),
                 tr("in the field %1").arg(money(cost->fixesInField))};
    if (cost && cost->tool > 0)
        parts.first() += tr(", tool %1").arg(money(cost->tool));
    const std::optional<double> escaped = soFar.escaped(time);
    const ReleasePlan& plan = m_findings.plan;
    const bool hasTargets = !m_findings.scenario.targets.empty();
    QStringList found{tr("%1 found").arg(Wording::number(std::round(soFar.found(time))))};
    if (const std::optional<double> share = soFar.valueOf(Goal::FoundFraction, time))
        found += tr("%1 of all").arg(Wording::chance(share));
    const bool asksForMore = m_findings.scenario.confidence > 0.5;
    const double laterChance = asksForMore ? m_findings.scenario.confidence : (1 + usualLevel) / 2;
    const std::optional<double> laterTime = asksForMore ? plan.confidentTime : plan.targetTimes.high;
    return {
        {tr("Cost: %1").arg(when(time)), money(cost ? std::optional(cost->total()) : std::nullopt), parts.join('\n'),
         tr("From the start of testing, if you release at the line.")},
        {tr("Faults escaping"), Wording::roughCount(escaped), found.join('\n'), tr("The faults that users will meet.")},
        {tr("Reliability"), Wording::chance(problem().valueOf(Goal::Reliability, time)),
         QStringList{tr("over %1").arg(Wording::roughDuration(problem().mission(), unit())),
                     (countsBugs(problem().series()) ? tr("%1 bugs %2") : tr("%1 failures %2"))
                         .arg(Wording::figure(soFar.valueOf(Goal::Intensity, time), 2), Wording::perUnit(unit())),
                     tr("MTBF %1").arg(mtbf ? Wording::roughDuration(*mtbf, unit()) : Wording::none())}
             .join('\n'),
         tr("The chance of a mission without a failure, the intensity, and the mean time between failures.")},
        {m_findings.scenario.hasExampleTarget ? tr("Example target met") : tr("Target met"),
         Wording::chance(soFar.chanceAt(time)),
         hasTargets ? tr("50%: %1").arg(when(plan.targetTime)) + '\n'
                          + tr("%1: %2").arg(Wording::chance(laterChance), when(laterTime))
                    : tr("no target is set"),
         tr("The chance that every target is met by then, and from when it is as likely as shown.")}};
}

TextTable ReleaseWording::milestones() const
{
    TextTable table = TextTable::ofFigures({QString(), tr("When"), tr("Cost"), tr("Found"), tr("Escaping"),
                                            tr("Intensity"), tr("Reliability"), tr("Target met")});
    const auto add = [&](const QString& name, std::optional<double> time, const ReleaseProblem& own) {
        if (!time)
            return;
        const auto value = [&](Goal goal) { return VerdictWording::valueOf(goal, own.valueOf(goal, *time)); };
        const std::optional<CostParts> cost = own.costAt(*time);
        table.rows.push_back(
            {{name, Wording::roughTimeOrDate(*time, own.series()), cost ? money(cost->total()) : Wording::none(),
              value(Goal::FoundFraction), Wording::roughCount(own.escaped(*time)), value(Goal::Intensity),
              value(Goal::Reliability), Wording::chance(own.chanceAt(*time))}});
    };
    const ReleasePlan& plan = m_findings.plan;
    add(tr("Now"), problem().now(), problem().withoutTool());
    add(tr("Cheapest"), plan.cheapest, problem());
    add(m_findings.scenario.hasExampleTarget ? tr("Example target") : tr("Target"),
        m_findings.scenario.targets.empty() ? std::nullopt : plan.targetTime, problem());
    add(tr("Recommended"), m_findings.recommendedRelease(), problem());
    return table;
}

TextTable ReleaseWording::terms() const
{
    const ReleaseScenario& scenario = m_findings.scenario;
    QStringList costs;
    for (double Costs::*cost : {&Costs::fixInTest, &Costs::fixInField, &Costs::perTime, &Costs::perEffort}) {
        if (scenario.cost.*cost > 0)
            costs += tr("%1: %2").arg(Wording::withUnits(labelOf(cost), unit()),
                                      Wording::money(scenario.cost.*cost, scenario.currency));
    }
    QStringList targets;
    for (const auto& target : scenario.targets)
        targets += tr("%1: %2").arg(Wording::withUnits(VerdictWording::labelOf(target.first), unit()),
                                    VerdictWording::valueOf(target.first, target.second));
    TextTable table = TextTable::ofFacts();
    table.rows = {{{tr("Model"), translated(m_findings.entry.model->info.name)}},
                  {{scenario.hasExampleCosts ? tr("Example costs") : tr("Costs"), costs.join("; ")}},
                  {{scenario.hasExampleTarget ? tr("Example target") : tr("Targets"), targets.join("; ")}},
                  {{tr("Confidence"), targets.isEmpty() ? QString() : Wording::chance(scenario.confidence)}},
                  {{tr("Mission"), Wording::roughDuration(problem().mission(), unit())}},
                  {{tr("Lifetime ends"), scenario.lifetime ? when(scenario.lifetime) : QString()}}};
    std::erase_if(table.rows, [](const TextTable::Row& row) { return row.cells.last().isEmpty(); });
    return table;
}

QString ReleaseWording::money(std::optional<double> amount) const
{
    return (problem().series() ? Wording::roughMoney : Wording::money)(amount, m_findings.scenario.currency);
}

QString ReleaseWording::when(std::optional<double> time) const
{
    if (!time)
        return tr("out of reach");
    return *time == problem().now() ? tr("now") : Wording::roughTimeOrDate(*time, problem().series());
}

QString ReleaseWording::spread(const std::vector<ScenarioFindings>& byModel)
{
    std::vector<const ScenarioFindings*> dated;
    for (const ScenarioFindings& each : byModel) {
        if (each.recommendedRelease())
            dated.push_back(&each);
    }
    if (dated.empty())
        return tr("None of these models gives a date.");
    std::ranges::stable_sort(dated, {}, [](const ScenarioFindings* each) { return *each->plan.release; });
    const auto named = [](const ScenarioFindings* each) {
        return tr("%1 (%2)").arg(ReleaseWording(*each).when(each->plan.release),
                                 translated(each->entry.model->info.name));
    };
    const QString lead = dated.front()->plan.release == dated.back()->plan.release
                             ? tr("Every model with a date agrees: %1.")
                                   .arg(ReleaseWording(*dated.front()).when(dated.front()->plan.release))
                             : tr("Depending on the model, the release lies between %1 and %2.")
                                   .arg(named(dated.front()), named(dated.back()));
    const auto without = static_cast<int>(byModel.size() - dated.size());
    return without == 0 ? lead : lead + ' ' + tr("No date comes from %n model(s).", nullptr, without);
}

TextTable ReleaseWording::comparison(const std::vector<ScenarioFindings>& scenarios)
{
    TextTable table = TextTable::ofFigures(
        {tr("Scenario"), tr("Cheapest"), tr("Target"), tr("Release"), tr("Cost"), tr("Escaping"), tr("Target met")});
    table.proseColumn = 0;
    for (const ScenarioFindings& each : scenarios) {
        const ReleaseWording wording(each);
        const ReleasePlan& plan = each.plan;
        QStringList cells{nameOf(each.scenario)};
        if (each.problem && !plan.obstacle)
            cells << (plan.cheapest ? wording.when(plan.cheapest) : Wording::none())
                  << (each.scenario.targets.empty() ? Wording::none() : wording.when(plan.targetTime));
        if (each.recommendedRelease())
            cells << wording.when(plan.release) << wording.money(wording.costAt(*plan.release))
                  << Wording::roughCount(each.problem->escaped(*plan.release))
                  << Wording::chance(each.problem->chanceAt(*plan.release));
        while (cells.size() < table.header.size())
            cells += Wording::none();
        table.rows.push_back({cells});
    }
    return table;
}

QString ReleaseWording::labelOf(double Costs::*cost)
{
    if (cost == &Costs::fixInTest || cost == &Costs::fixInField)
        return cost == &Costs::fixInTest ? tr("A fix in test") : tr("A fix in the field");
    return cost == &Costs::perTime ? tr("Testing, %1") : tr("A unit of effort");
}

QString ReleaseWording::nameOf(const ReleaseScenario& scenario)
{
    return scenario.name.empty() ? tr("Example") : toQString(excerpt(scenario.name));
}

TimeUnit ReleaseWording::unit() const
{
    return problem().series() ? problem().series()->unit : TimeUnit::Unspecified;
}

QString ReleaseWording::decider() const
{
    const ReleasePlan& plan = m_findings.plan;
    if (m_findings.scenario.targets.empty())
        return tr("Cost decides, since no target is set.");
    if (m_findings.scenario.cost == Costs())
        return tr("The target decides, since no costs are given.");
    if (plan.release == plan.cheapest || !plan.cheapest)
        return m_findings.verdict.decision == Decision::Go
                   ? tr("Cost decides: the target is met already.")
                   : tr("Cost decides: the target is met earlier (%1).").arg(when(plan.confidentTime));
    return tr("The target decides: it adds %1 to the cost of the cheapest release (%2).")
        .arg(money(costAt(*plan.release) - costAt(*plan.cheapest)), when(plan.cheapest));
}

QString ReleaseWording::neighbours() const
{
    const double release = *m_findings.plan.release;
    const double nudge = nudgeOf(problem());
    const QString step = Wording::duration(nudge, unit());
    const double later = costAt(release + nudge) - costAt(release);
    if (later < 0 || m_findings.scenario.cost == Costs())
        return {};
    if (release - nudge < problem().now() * (1 - 1e-9))
        return tr("Going %1 later costs %2 more.").arg(step, money(later));
    const double earlier = costAt(release - nudge) - costAt(release);
    return (earlier < 0 ? tr("Going %1 earlier saves %2 but misses the target; as much later costs %3 more.")
                        : tr("Going %1 earlier costs %2 more, and as much later %3 more."))
        .arg(step, money(std::abs(earlier)), money(later));
}

QString ReleaseWording::outOfReach() const
{
    const ReleasePlan& plan = m_findings.plan;
    QStringList parts{m_findings.scenario.hasExampleTarget
                          ? tr("The example target is out of reach, so there is no date to recommend.")
                          : tr("The target is out of reach, so there is no date to recommend.")};
    for (const Shortfall& shortfall : plan.shortfalls) {
        const double target = m_findings.scenario.targets.at(shortfall.goal);
        const bool isMetForAWhile = shortfall.best && (*shortfall.best < target) == isLowerBetter(shortfall.goal);
        parts += (isMetForAWhile ? tr("“%1 %2” is met only for a while; the best is %3.")
                                 : tr("For “%1 %2”, the best within reach is %3."))
                     .arg(Wording::withUnits(VerdictWording::labelOf(shortfall.goal), unit()),
                          VerdictWording::valueOf(shortfall.goal, target),
                          VerdictWording::valueOf(shortfall.goal, shortfall.best));
    }
    if (plan.cheapest)
        parts += tr("The cheapest release (%1) costs %2.").arg(when(plan.cheapest), money(costAt(*plan.cheapest)));
    return parts.join(' ');
}

} // namespace plateau
