#include "core/presentation/wording/release_wording.h"

#include "core/io/translation.h"
#include "core/planning/what_if.h"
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

/// Rounds no more than a chart could show, so that a tile and its chart agree.
double roughlyHidden(double faults)
{
    return std::abs(faults) < 1e4 ? std::round(faults) : QString::number(faults, 'g', 3).toDouble();
}

QString wholeFaults(double faults)
{
    return QLocale().toString(std::round(faults) + 0.0, 'f', 0).replace('-', QChar(0x2212));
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
    if (!m_findings.entry.fit)
        return {};
    if (!m_findings.problem)
        return tr("%1 gives no forecast. %2")
            .arg(translated(m_findings.entry.model->info.name), Wording::sentences(m_findings.entry.fit->notes));
    if (plan.obstacle)
        return translated(explanationOf(*plan.obstacle));
    const ReleaseScenario& scenario = m_findings.scenario;
    if (!scenario.hasTerms())
        return tr("No date is recommended without your own costs or target.");
    if (scenario.hasOwnTarget() && !plan.targetTime)
        return outOfReach();
    if (scenario.hasOwnTarget() && !plan.confidentTime)
        return tr("The chance of meeting the target never reaches %1, so there is no date to recommend.")
            .arg(Wording::chance(m_findings.scenario.confidence));
    if (!plan.release)
        return !scenario.hasOwnTarget()
                   ? tr("There is no date to recommend.")
                   : tr("Costs give no date to recommend. The target is met from: %1.").arg(when(plan.confidentTime));
    const bool isDated = problem().series() && problem().series()->calendar;
    const bool isToday = m_findings.plansForToday();
    if (!m_findings.recommendedRelease())
        return problem().toolStart() ? tr("The plan would release as soon as the tool has run.") : QString();
    const QString onDate = Wording::namesADay(*plan.release, problem().series())
                               ? tr("The recommended release is on %1.")
                               : tr("The recommended release is in %1.");
    QString lead = (isDated ? onDate : tr("The recommended release is at %1."))
                       .arg(Wording::roughTimeOrDate(*plan.release, problem().series()));
    if (isToday)
        lead = m_findings.verdict.decision == Decision::Go ? tr("Release now.") : tr("More testing does not pay.");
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
    const ReleaseScenario& scenario = m_findings.scenario;
    const ReleaseProblem own = problem().asSeenAt(time);
    const QString mission = Wording::roughDuration(own.mission(), unit()).replace(' ', QChar::Nbsp);
    Tile reliability{
        tr("Reliability"), Wording::chance(own.valueOf(Goal::Reliability, time)),
        tr("chance of no failure in %1").arg(mission),
        tr("The chance that the first %1 of use pass without a new failure, if use is like testing.").arg(mission)};
    const Tile rate = rateTile(own, time);
    if (scenario.hasOwnTarget())
        reliability.detail += '\n' + tr("%1: %2").arg(rate.title, rate.value);
    return {scenario.hasCosts() ? costTile(own, time) : foundTile(own, time), escapingTile(own, time), reliability,
            scenario.hasOwnTarget() ? targetTile(own, time) : rate};
}

Tile ReleaseWording::costTile(const ReleaseProblem& own, double time) const
{
    const std::optional<CostParts> cost = own.costAt(time);
    QStringList parts;
    if (cost)
        parts = {tr("testing %1").arg(money(cost->testing)), tr("fixes in test %1").arg(money(cost->fixesInTest)),
                 tr("in the field %1").arg(money(cost->fixesInField))};
    if (cost && cost->tool > 0)
        parts.first() += tr(", tool %1").arg(money(cost->tool));
    return {tr("Cost: %1").arg(time == own.now() ? when(time) : exactly(time)),
            money(cost ? std::optional(cost->total()) : std::nullopt), parts.join('\n'),
            tr("The total cost from the start of testing, if you release at the line.")};
}

Tile ReleaseWording::foundTile(const ReleaseProblem& own, double time) const
{
    QStringList detail{tr("by %1").arg(exactly(time))};
    if (const std::optional<double> share = own.valueOf(Goal::FoundFraction, time))
        detail += tr("%1 of all are found").arg(Wording::chance(share));
    return {countsBugs(own.series()) ? tr("More bugs found") : tr("More faults found"),
            wholeFaults(own.newlyFound(time)), detail.join('\n'),
            tr("What testing finds between the end of the data and the line.")};
}

Tile ReleaseWording::escapingTile(const ReleaseProblem& own, double time) const
{
    QStringList parts;
    const std::optional<double> hidden = own.hidden(time);
    if (const std::optional<double> open = own.stillOpen(time))
        parts += tr("%1 still open").arg(wholeFaults(*open));
    parts += hidden ? tr("%1 not yet found").arg(wholeFaults(roughlyHidden(*hidden))) : tr("this model gives no total");
    const std::optional<double> share = own.valueOf(Goal::FoundFraction, time);
    if (share && own.scenario().hasCosts())
        parts += tr("%1 of all are found").arg(Wording::chance(share));
    return {countsBugs(own.series()) ? tr("Bugs escaping") : tr("Faults escaping"), escaping(own, time),
            parts.join('\n'), tr("The faults that users will meet: those that nobody has found, and any still open.")};
}

Tile ReleaseWording::rateTile(const ReleaseProblem& own, double time) const
{
    const std::optional<double> mtbf = own.valueOf(Goal::Mtbf, time);
    return {(countsBugs(own.series()) ? tr("New bugs %1") : tr("Failures %1")).arg(Wording::perUnit(unit())),
            Wording::figure(own.valueOf(Goal::Intensity, time), 2),
            mtbf ? tr("one every %1").arg(Wording::roughDuration(*mtbf, unit())) : QString(),
            tr("How fast failures still come at the line, and the mean time between them (MTBF).")};
}

Tile ReleaseWording::targetTile(const ReleaseProblem& own, double time) const
{
    const ReleasePlan& plan = m_findings.plan;
    const bool asksForMore = own.scenario().confidence > 0.5;
    const double laterChance = asksForMore ? own.scenario().confidence : (1 + usualLevel) / 2;
    const std::optional<double> laterTime = asksForMore ? plan.confidentTime : plan.targetTimes.high;
    return {tr("Target met"), Wording::chance(own.chanceAt(time)),
            tr("50%: %1").arg(when(plan.targetTime)) + '\n'
                + tr("%1: %2").arg(Wording::chance(laterChance), when(laterTime)),
            tr("The chance that every target is met by then, and from when it is as likely as shown.")};
}

QString ReleaseWording::escaping(const ReleaseProblem& problem, double time)
{
    const std::optional<double> hidden = problem.hidden(time);
    return hidden ? wholeFaults(roughlyHidden(*hidden) + std::round(problem.stillOpen(time).value_or(0)))
                  : Wording::none();
}

std::vector<ReleaseWording::Milestone> ReleaseWording::milestones(std::optional<double> releaseTime) const
{
    const ReleasePlan& plan = m_findings.plan;
    const double now = problem().now();
    std::vector<Milestone> all{{tr("Now"), now, problem().withoutTool()}};
    const auto add = [&](const QString& name, std::optional<double> time) {
        if (time)
            all.push_back({name, *time, problem()});
    };
    if (releaseTime > now)
        add(tr("Release date"), releaseTime);
    else if (problem().series() && !m_findings.scenario.hasTerms() && defaultForecastEnd(*problem().series()) > now)
        add(tr("Later"), defaultForecastEnd(*problem().series()));
    add(tr("Cheapest"), plan.cheapest);
    add(tr("Target"), m_findings.scenario.hasOwnTarget() ? plan.confidentTime : std::nullopt);
    add(tr("Recommended"), m_findings.recommendedRelease());
    return all;
}

TextTable ReleaseWording::milestoneTable(std::optional<double> releaseTime) const
{
    const ReleaseScenario& scenario = m_findings.scenario;
    QStringList header;
    std::vector<TextTable::Row> rows;
    for (const Milestone& each : milestones(releaseTime)) {
        const ReleaseProblem& own = each.problem;
        const std::optional<CostParts> cost = own.costAt(each.time);
        const std::optional<double> open = own.stillOpen(each.time);
        const auto value = [&](Goal goal) { return VerdictWording::valueOf(goal, own.valueOf(goal, each.time)); };
        QStringList cells;
        header.clear();
        const auto add = [&](const QString& title, const QString& cell) {
            header += title;
            cells += cell;
        };
        add({}, each.name);
        add(tr("When"),
            each.time == releaseTime ? exactly(each.time) : Wording::roughTimeOrDate(each.time, own.series()));
        if (scenario.hasCosts())
            add(tr("Cost"), cost ? money(cost->total()) : Wording::none());
        add(tr("Found"), value(Goal::FoundFraction));
        if (open)
            add(tr("Still open"), wholeFaults(*open));
        add(tr("Escaping"), escaping(own, each.time));
        add(tr("Rate"), value(Goal::Intensity));
        add(tr("Reliability"), value(Goal::Reliability));
        if (scenario.hasOwnTarget())
            add(tr("Target met"), Wording::chance(own.chanceAt(each.time)));
        rows.push_back({cells});
    }
    TextTable table = TextTable::ofFigures(header);
    table.rows = std::move(rows);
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
    for (const auto& target : scenario.targets) {
        if (scenario.hasOwnTarget())
            targets += tr("%1: %2").arg(Wording::withUnits(VerdictWording::labelOf(target.first), unit()),
                                        VerdictWording::valueOf(target.first, target.second));
    }
    TextTable table = TextTable::ofFacts();
    table.rows = {{{tr("Model"), translated(m_findings.entry.model->info.name)}},
                  {{tr("Costs"), costs.join("; ")}},
                  {{tr("Targets"), targets.join("; ")}},
                  {{tr("Confidence"), targets.isEmpty() ? QString() : Wording::chance(scenario.confidence)}},
                  {{tr("Reliability"),
                    tr("The chance of no failure in %1").arg(Wording::roughDuration(problem().mission(), unit()))}},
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

QString ReleaseWording::exactly(double time) const
{
    const Series* series = problem().series();
    return series && series->calendar ? Wording::timeOrDate(time, *series) : Wording::roughTimeOrDate(time, series);
}

QString ReleaseWording::spreadOfEscaping(const std::vector<ScenarioFindings>& byModel, double releaseTime)
{
    const double time = std::max(releaseTime, byModel.front().problem->now());
    std::vector<const ReleaseProblem*> counted;
    for (const ScenarioFindings& each : byModel) {
        if (each.problem && each.problem->escaped(time))
            counted.push_back(&*each.problem);
    }
    if (counted.empty())
        return tr("None of these models gives a total, so the faults that escape cannot be counted.");
    std::ranges::stable_sort(counted, {}, [time](const ReleaseProblem* each) { return *each->escaped(time); });
    const auto named = [time](const ReleaseProblem* each) {
        return tr("%1 (%2)").arg(escaping(*each, time), translated(each->entry().model->info.name));
    };
    const QString date = ReleaseWording(byModel.front()).exactly(time);
    if (escaping(*counted.front(), time) == escaping(*counted.back(), time))
        return tr("Faults that escape a release (%1): %2 by every model with a total.")
            .arg(date, escaping(*counted.front(), time));
    return tr("Depending on the model, between %1 and %2 faults escape a release (%3).")
        .arg(named(counted.front()), named(counted.back()), date);
}

QString ReleaseWording::spread(const std::vector<ScenarioFindings>& byModel, double releaseTime)
{
    if (!byModel.front().scenario.hasTerms())
        return spreadOfEscaping(byModel, releaseTime);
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
    TextTable table = TextTable::ofFigures({tr("Scenario"), tr("Cheapest"), tr("Target"), tr("Recommended"), tr("Cost"),
                                            tr("Escaping"), tr("Target met")});
    table.proseColumn = 0;
    for (const ScenarioFindings& each : scenarios) {
        const ReleaseWording wording(each);
        const ReleasePlan& plan = each.plan;
        QStringList cells{nameOf(each.scenario)};
        if (each.problem && !plan.obstacle)
            cells << (plan.cheapest ? wording.when(plan.cheapest) : Wording::none())
                  << (each.scenario.hasOwnTarget() ? wording.when(plan.confidentTime) : Wording::none());
        if (each.recommendedRelease())
            cells << wording.when(plan.release)
                  << (each.scenario.hasCosts() ? wording.money(wording.costAt(*plan.release)) : Wording::none())
                  << escaping(*each.problem, *plan.release)
                  << Wording::chance(each.scenario.hasOwnTarget() ? each.problem->chanceAt(*plan.release)
                                                                  : std::nullopt);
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
    return scenario.name.empty() ? tr("Base case") : toQString(excerpt(scenario.name));
}

TimeUnit ReleaseWording::unit() const
{
    return problem().series() ? problem().series()->unit : TimeUnit::Unspecified;
}

QString ReleaseWording::decider() const
{
    const ReleasePlan& plan = m_findings.plan;
    if (!m_findings.scenario.hasOwnTarget())
        return tr("Cost decides, since no target is set.");
    if (!m_findings.scenario.hasCosts())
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
    if (later < 0 || !m_findings.scenario.hasCosts())
        return {};
    if (release - nudge < problem().now() * (1 - 1e-9))
        return tr("Releasing %1 later costs %2 more.").arg(step, money(later));
    const double earlier = costAt(release - nudge) - costAt(release);
    return (earlier < 0
                ? tr("Releasing %1 earlier saves %2 but misses the target. Releasing as much later costs %3 more.")
                : tr("Releasing %1 earlier costs %2 more, and as much later costs %3 more."))
        .arg(step, money(std::abs(earlier)), money(later));
}

QString ReleaseWording::outOfReach() const
{
    const ReleasePlan& plan = m_findings.plan;
    QStringList parts{tr("The target is out of reach, so there is no date to recommend.")};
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
