#include "core/planning/team/team_scenario.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace plateau {
namespace {

// Work is counted in faults handled, of which one core does some 30 million a second.
constexpr double mostWorkToEnumerate = 5e8;
constexpr double mostWork = 2e10;
constexpr double mostTeamsToEnumerate = 3000;

/// Roughly how many teams a local search tries.
double teamsOfLocalSearch(const TeamScenario& scenario)
{
    const auto searched = static_cast<double>(
        std::ranges::count_if(scenario.types, [](const DebuggerType& type) { return type.count.isSearched(); }));
    return 20 * searched * (searched + 1);
}

struct CheckedField {
    std::string_view key;
    double value;
    double least = 0;
    double most = 1e15;
    std::optional<std::size_t> type = {};
};

std::vector<CheckedField> fieldsOf(const TeamScenario& scenario)
{
    std::vector<CheckedField> fields{
        {"faults", scenario.faults, 0, mostFaults},
        {"backlog", 1.0 * scenario.backlog, 0, mostFaults},
        {"runs", 1.0 * scenario.runs, 2, 1e8},
        {"release", scenario.release.low, 0, latestRelease},
        {"release", scenario.release.high, std::max(scenario.release.low, 1e-3), latestRelease},
        {"cost.per_time", scenario.cost.perTime},
        {"cost.per_fix", scenario.cost.perFix},
        {"cost.per_escape", scenario.cost.perEscape},
        {"fix_time.variation", scenario.fixTime.variation, 0.05, 10},
        {"limits.escaped", scenario.limits.escaped.value_or(0)},
        {"limits.deadline", scenario.limits.deadline.value_or(1e15), std::max(scenario.release.low, 1e-3)}};
    double fewest = 0;
    for (std::size_t i = 0; i < scenario.types.size(); ++i) {
        const DebuggerType& type = scenario.types[i];
        for (CheckedField field : {CheckedField{"count", 1.0 * type.count.low, 0, mostOfOneType},
                                   {"count", 1.0 * type.count.high, 1.0 * type.count.low, mostOfOneType},
                                   {"detection", type.detection},
                                   {"fix_rate", type.fixRate},
                                   {"reintroduction", type.reintroduction},
                                   {"wage", type.wage}}) {
            field.type = i;
            fields.push_back(field);
        }
        fewest += type.count.low;
    }
    fields.push_back({"limits.people", scenario.limits.people.value_or(1e15), std::max(fewest, 1.0)});
    return fields;
}

} // namespace

Span<double> TeamScenario::allowedRelease() const
{
    return {release.low, std::min(release.high, limits.deadline.value_or(release.high))};
}

double TeamScenario::teams() const
{
    double product = 1;
    for (const DebuggerType& type : types)
        product *= type.count.high - type.count.low + 1;
    return product;
}

double TeamScenario::workPerRun() const
{
    double most = 0;
    double people = 0;
    for (const DebuggerType& type : types) {
        most = std::max(most, type.reintroduction);
        people += type.count.high;
    }
    return (faults + backlog) / (1 - most) + people / 10 + 10;
}

Text pathOfField(std::string_view key, std::optional<std::size_t> type)
{
    return Text::verbatim((type ? "types[" + std::to_string(*type) + "]." : std::string()) + std::string(key));
}

std::optional<Text> objectionTo(const TeamScenario& scenario, const FieldNamer& nameOf)
{
    for (const CheckedField& field : fieldsOf(scenario)) {
        const auto about = [&](const Text& text) { return text.arg(nameOf(field.key, field.type)); };
        if (!(field.value >= field.least))
            return about(Text::tr("“%1” must be at least %2, and is %3.")).arg(field.least).arg(field.value);
        if (field.value > field.most)
            return about(Text::tr("“%1” must be at most %2, and is %3.")).arg(field.most).arg(field.value);
        if (field.key == "reintroduction" && field.value >= 1)
            return about(Text::tr("“%1” must be below 1, or fixing would never end."));
    }
    const auto name = [&nameOf](std::string_view key) { return nameOf(key, std::nullopt); };
    if (std::ranges::none_of(scenario.types, [](const DebuggerType& type) { return type.count.high > 0; }))
        return Text::tr("Nobody is on the team: some type needs a “%1” above 0.").arg(name("count"));
    const std::vector<double>& samples = scenario.fixTime.samples;
    if (scenario.fixTime.kind == FixTimeKind::Resampled && !(std::reduce(samples.begin(), samples.end()) > 0))
        return Text::tr("“%1” has no fix times to draw from. They come from a tracker export with resolved dates.")
            .arg(name("fix_time.samples"));
    const double teams = canEnumerate(scenario) ? scenario.teams() : teamsOfLocalSearch(scenario);
    if (scenario.workPerRun() > 10 * mostFaults || teams * scenario.workPerRun() * scenario.runs > mostWork)
        return Text::tr("This would take too long to finish. Lower “%1”, “%2” or “%3”, or narrow the ranges of “%4”.")
            .arg(name("runs"))
            .arg(name("faults"))
            .arg(name("reintroduction"))
            .arg(name("count"));
    return std::nullopt;
}

bool canEnumerate(const TeamScenario& scenario)
{
    const double teams = scenario.teams();
    return teams <= std::max(teamsOfLocalSearch(scenario), 1.0)
           || (teams <= mostTeamsToEnumerate && teams * scenario.workPerRun() * scenario.runs <= mostWorkToEnumerate);
}

bool isAllowed(const Team& team, const TeamScenario& scenario)
{
    const int people = std::reduce(team.begin(), team.end());
    return people > 0 && people <= scenario.limits.people.value_or(people);
}

} // namespace plateau
