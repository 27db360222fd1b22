#include "core/presentation/wording/team_wording.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

double toThreeDigits(double value)
{
    return QString::number(value, 'g', 3).toDouble();
}

template <typename Value>
QString textOf(const Span<Value>& span)
{
    return Wording::editable(span.low) + (span.isSearched() ? "–" + Wording::editable(span.high) : QString());
}

} // namespace

QString TeamWording::sentences(const TeamSearch& search, const std::optional<Measurement>& chosen) const
{
    const bool isOwn = chosen && (!search.best || chosen->plan != search.best->plan);
    QStringList parts;
    if (const std::optional<Measurement>& shown = isOwn ? chosen : search.best)
        parts += tr("%1 costs about %2, and lets %3 faults escape.")
                     .arg(describe(shown->plan), money(toThreeDigits(shown->cost)), Wording::faults(shown->escaped));
    if (!search.best)
        parts += tr("No plan within the limits lets at most %1 faults escape; the fewest is %2.")
                     .arg(Wording::number(*m_scenario.limits.escaped), Wording::faults(search.fewestEscaped));
    else if (isOwn)
        parts += tr("The best plan found is %1, at about %2.")
                     .arg(describe(search.best->plan), money(toThreeDigits(search.best->cost)));
    else
        parts += caveats(search);
    if (m_scenario.hasExampleCosts)
        parts += tr("The wages and costs are only examples.");
    if (!search.isExhaustive)
        parts += tr("There are too many teams to try all, so a local search tried %1; it may have missed the best.")
                     .arg(Wording::number(search.teamsTried));
    return parts.join(' ').simplified();
}

QString TeamWording::caveats(const TeamSearch& search) const
{
    QStringList parts;
    if (!search.ties.empty())
        parts += tr("%n other team(s) lie within the noise.", nullptr, static_cast<int>(search.ties.size()));
    else if (search.teamsTried > 1)
        parts += tr("Every other team is clearly dearer.");
    const TeamPlan& plan = search.best->plan;
    QStringList edges;
    for (std::size_t i = 0; i < plan.counts.size(); ++i) {
        if (m_scenario.types[i].count.isSearched() && plan.counts[i] == m_scenario.types[i].count.high)
            edges += nameOfAxis(i);
    }
    if (m_scenario.release.isSearched() && plan.release >= m_scenario.release.high)
        edges += nameOfAxis(plan.counts.size());
    if (m_scenario.release.isSearched() && plan.release <= m_scenario.release.low)
        parts += tr("At these costs no team earns its wages, so the earliest release is the cheapest.");
    else if (!edges.isEmpty())
        parts += tr("A wider range may be cheaper still: %1.").arg(edges.join(", "));
    return parts.join(' ');
}

QString TeamWording::describe(const TeamPlan& plan) const
{
    QStringList parts;
    for (std::size_t i = 0; i < plan.counts.size(); ++i) {
        if (plan.counts[i] > 0)
            parts += tr("%1 × %2").arg(Wording::number(plan.counts[i]), nameOfAxis(i));
    }
    const QString last = parts.isEmpty() ? tr("Nobody") : parts.takeLast();
    return tr("%1 for %2")
        .arg(parts.isEmpty() ? last : tr("%1 and %2").arg(parts.join(", "), last),
             Wording::duration(plan.release, m_scenario.unit));
}

QString TeamWording::brief(const Team& team)
{
    QStringList parts;
    for (const int count : team)
        parts += Wording::number(count);
    return parts.join(" + ");
}

QString TeamWording::money(double amount) const
{
    return Wording::money(amount, m_scenario.currency);
}

QString TeamWording::nameOfAxis(std::size_t axis) const
{
    if (axis >= m_scenario.types.size())
        return tr("release time");
    const std::string& name = m_scenario.types[axis].name;
    return name.empty() ? tr("type %1").arg(axis + 1) : toQString(excerpt(name));
}

TextTable TeamWording::types() const
{
    QStringList header{tr("Type")};
    for (const char* key : {"count", "detection", "fix_rate", "reintroduction", "wage"})
        header += Wording::withUnits(labelOf(key), m_scenario.unit);
    TextTable table = TextTable::ofFigures(header);
    for (const DebuggerType& type : m_scenario.types)
        table.rows.push_back(
            {{nameOfAxis(table.rows.size()), textOf(type.count), Wording::editable(type.detection),
              Wording::editable(type.fixRate), Wording::editable(type.reintroduction), Wording::editable(type.wage)}});
    return table;
}

QStringList TeamWording::typeMeanings() const
{
    return {tr("An idle person of an earlier type takes the next fault first."),
            tr("A number, or a range to search, such as 1-10."),
            tr("The share of the hidden faults that one person finds %1.").arg(Wording::perUnit(m_scenario.unit)),
            tr("How many faults one person fixes, when never idle. 0 for one who only tests."),
            tr("The chance that a fix adds a new fault, from 0 to below 1."),
            tr("What one person costs.")};
}

TextTable TeamWording::finalists(const TeamSearch& search) const
{
    TextTable table = TextTable::ofFigures({tr("Plan"), tr("Cost"), tr("Standard error"), tr("Escaping")});
    table.proseColumn = 0;
    std::vector<Measurement> all = search.ties;
    if (search.best)
        all.insert(all.begin(), *search.best);
    for (const Measurement& each : all)
        table.rows.push_back(
            {{describe(each.plan), money(each.cost), money(each.costError), Wording::faults(each.escaped)}});
    return table;
}

TextTable TeamWording::terms() const
{
    TextTable table = TextTable::ofFacts();
    const auto add = [&](const QString& name,
                         const std::vector<std::pair<const char*, std::optional<QString>>>& values) {
        QStringList parts;
        for (const auto& value : values) {
            if (value.second)
                parts += tr("%1: %2").arg(Wording::withUnits(labelOf(value.first), m_scenario.unit), *value.second);
        }
        table.rows.push_back({{name, parts.join("; ")}});
    };
    const auto limit = [](std::optional<double> value) {
        return value ? std::optional(Wording::number(*value)) : std::nullopt;
    };
    const TeamLimits& limits = m_scenario.limits;
    add(tr("Work"), {{"faults", Wording::number(m_scenario.faults)},
                     {"backlog", Wording::number(m_scenario.backlog)},
                     {"fix_time.samples", name(m_scenario.fixTime.kind)}});
    add(tr("Costs"), {{"cost.per_time", money(m_scenario.cost.perTime)},
                      {"cost.per_fix", money(m_scenario.cost.perFix)},
                      {"cost.per_escape", money(m_scenario.cost.perEscape)}});
    add(tr("Search"), {{"release", textOf(m_scenario.release)},
                       {"limits.people", limit(limits.people)},
                       {"limits.deadline", limit(limits.deadline)},
                       {"limits.escaped", limit(limits.escaped)},
                       {"runs", Wording::number(m_scenario.runs)}});
    return table;
}

QString TeamWording::labelOf(std::string_view key)
{
    const std::map<std::string_view, QString> labels{{"count", tr("People")},
                                                     {"detection", tr("Finds %1")},
                                                     {"fix_rate", tr("Fixes %1")},
                                                     {"reintroduction", tr("Bad fixes")},
                                                     {"wage", tr("Wage %1")},
                                                     {"faults", tr("Hidden faults")},
                                                     {"backlog", tr("Waiting for a fix")},
                                                     {"runs", tr("Runs")},
                                                     {"release", tr("Release, %2")},
                                                     {"cost.per_time", tr("Overhead, %1")},
                                                     {"cost.per_fix", tr("A fix")},
                                                     {"cost.per_escape", tr("An escaped fault")},
                                                     {"fix_time.variation", tr("Spread of fix times")},
                                                     {"fix_time.samples", tr("Fix times")},
                                                     {"limits.people", tr("People, at most")},
                                                     {"limits.deadline", tr("Deadline, %2")},
                                                     {"limits.escaped", tr("Escaping, at most")}};
    return labels.at(key);
}

std::optional<QString> TeamWording::objection() const
{
    const auto nameOf = [this](std::string_view key, std::optional<std::size_t> type) {
        const QString label = Wording::withUnits(labelOf(key), m_scenario.unit);
        return Text::verbatim((type ? tr("%1: %2").arg(nameOfAxis(*type), label) : label).toStdString());
    };
    const std::optional<Text> text = objectionTo(m_scenario, nameOf);
    return text ? std::optional(translated(*text)) : std::nullopt;
}

QString TeamWording::name(FixTimeKind kind)
{
    switch (kind) {
    case FixTimeKind::Exponential:
        return tr("exponential");
    case FixTimeKind::Constant:
        return tr("constant");
    case FixTimeKind::LogNormal:
        return tr("log-normal");
    case FixTimeKind::Weibull:
        return tr("Weibull");
    case FixTimeKind::Gamma:
        return tr("gamma");
    case FixTimeKind::Resampled:
        return tr("from the data");
    }
    return {};
}

} // namespace plateau
