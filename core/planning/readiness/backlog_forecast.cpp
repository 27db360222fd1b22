#include "core/planning/readiness/backlog_forecast.h"

#include "core/planning/readiness/criteria_today.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace plateau {
namespace {

constexpr int daysInYearOfWeeks = 364;
/// New bugs are like the last so many; a release with fewer takes a few of its product's as well.
constexpr std::size_t recentBugs = 200;
constexpr std::size_t borrowedBugs = 10;

/// The paths are as many as about three million simulated bugs allow. With 1,000, a chance is off by at most 1.6 points
/// in standard error.
std::size_t pathsFor(double bugs)
{
    return static_cast<std::size_t>(std::clamp(3e6 / (bugs + 1), 200.0, 1000.0));
}

void setSeverities(std::vector<TrackedBug>& bugs, const Field* field)
{
    constexpr int unranked = 6;
    for (TrackedBug& tracked : bugs) {
        const std::optional<int> worst = field ? field->worstOf(tracked.bug.row) : std::nullopt;
        tracked.severity = worst ? std::min(field->rankOf(*worst), unranked) : unranked;
    }
}

/// Bugs outside the selection cannot stand for new ones if a criterion asks about what the selection filters on.
bool mayBorrow(const Selection& selection, const std::vector<Criterion>& criteria)
{
    for (const Criterion& criterion : criteria) {
        for (const Filter& asked : criterion.where) {
            if (std::ranges::any_of(selection.filters,
                                    [&](const Filter& kept) { return equalButForCase(kept.field, asked.field); }))
                return false;
        }
    }
    return true;
}

std::vector<TrackedBug> lastOf(const std::vector<TrackedBug>& bugs, std::size_t most)
{
    return {bugs.end() - static_cast<std::ptrdiff_t>(std::min(bugs.size(), most)), bugs.end()};
}

/// The release's own recent bugs, repeated so that all of the product's together weigh as `borrowedBugs` of them.
std::vector<TrackedBug> mixOfNewBugs(const std::vector<TrackedBug>& selected, const std::vector<TrackedBug>& product,
                                     bool borrows)
{
    std::vector<TrackedBug> own = lastOf(selected, recentBugs);
    if (!borrows || own.size() == recentBugs)
        return own;
    std::vector<TrackedBug> mix = lastOf(product, recentBugs);
    for (std::size_t copies = mix.size() / borrowedBugs + 1; copies > 0; --copies)
        mix.insert(mix.end(), own.begin(), own.end());
    return mix;
}

std::vector<int> stillNewUnder(const Criterion& criterion, const CriterionToday& state, Day asOf)
{
    if (criterion.kind != CriterionKind::New || !state.bugs)
        return {};
    std::vector<int> counts(criterion.days);
    for (const Bug& bug : state.bugs->counted)
        ++counts[std::clamp(bug.created + criterion.days - 1 - asOf, 0, criterion.days - 1)];
    std::partial_sum(counts.rbegin(), counts.rend(), counts.rbegin());
    return counts;
}

/// A table does not say on which day of a period its failures came, so they stay new as long as its last day does.
std::vector<int> stillNewInTable(const Criterion& criterion, const Series& series, Day asOf)
{
    std::vector<int> counts(criterion.kind == CriterionKind::New ? criterion.days : 0);
    for (std::size_t i = series.times.size(); i-- > 0 && !counts.empty();) {
        const int lastDay = dayAt(*series.calendar, series.times[i]) + criterion.days - 1 - asOf;
        if (lastDay < 0)
            break;
        counts[lastDay] += series.kind == SeriesKind::Times ? 1 : static_cast<int>(series.counts[i]);
    }
    std::partial_sum(counts.rbegin(), counts.rend(), counts.rbegin());
    return counts;
}

} // namespace

int daysToCover(int daysAhead)
{
    return (std::clamp(daysAhead, 1, mostDaysAhead) + daysInYearOfWeeks - 1) / daysInYearOfWeeks * daysInYearOfWeeks;
}

std::shared_ptr<const BacklogForecast> BacklogForecast::of(const Dataset& dataset, const SeriesReading& reading,
                                                           const std::vector<Criterion>& criteria,
                                                           const std::vector<CriterionToday>& states,
                                                           const Arrivals::CurveOf& curveOf, int days,
                                                           std::uint64_t seed)
{
    std::optional<Arrivals> arrivals = Arrivals::of(reading, curveOf);
    if (!arrivals)
        return nullptr;
    BacklogForecast forecast(std::move(*arrivals));
    BacklogModel& model = forecast.m_model;
    model.asOf = *asOfDay(reading);
    model.criteria = criteria;
    model.seed = seed;
    model.tests = TestOutlook::of(reading.tests.get(), model.asOf);
    if (reading.bugs)
        forecast.track(dataset, *reading.bugs, states);
    else
        forecast.trackCounts(*reading.series);

    for (std::size_t i = 0; i < criteria.size(); ++i) {
        model.stillNew.push_back(reading.bugs ? stillNewUnder(criteria[i], states[i], model.asOf)
                                              : stillNewInTable(criteria[i], *reading.series, model.asOf));
        forecast.m_isForecast.push_back(states[i].value && (criteria[i].kind != CriterionKind::Open || model.hazard));
    }
    Random random(seed);
    const double toCome = std::min(forecast.m_arrivals.within(days).expected, 1e9);
    model.arrivals = forecast.m_arrivals.sample(pathsFor(model.open.size() + toCome), (days + 6) / 7, random);
    return std::make_shared<const BacklogForecast>(std::move(forecast));
}

void BacklogForecast::trackCounts(const Series& series)
{
    constexpr std::int64_t mostOpenInATable = 100'000;
    const TrackedBug any{.bug = {.created = m_model.asOf}, .criteria = ~0U};
    m_model.arrivalTemplates = {any};
    const std::int64_t open = series.fixedSoFar.empty() ? -1 : series.failures() - series.fixedSoFar.back();
    if (open < 0 || open > mostOpenInATable || series.kind != SeriesKind::Counts)
        return;
    // A table does not tell which bugs were fixed, so all close at the rate that its later half shows.
    double closings = 0;
    double daysOpen = 0;
    std::int64_t found = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        const std::int64_t fixedBefore = i == 0 ? 0 : series.fixedSoFar[i - 1];
        const std::int64_t openBefore = found - fixedBefore;
        found += series.counts[i];
        if (2 * series.times[i] <= series.end)
            continue;
        const Timestamp length =
            series.calendar->timestampAt(series.times[i]) - series.calendar->timestampAt(series.periodStart(i));
        closings += static_cast<double>(series.fixedSoFar[i] - fixedBefore);
        daysOpen += std::max(0.5 * static_cast<double>(openBefore + found - series.fixedSoFar[i]), 0.0)
                    * static_cast<double>(length) / secondsPerDay;
    }
    m_model.hazard = ClosingHazard::level(std::max(closings, 0.0), daysOpen);
    m_model.open.assign(open, any);
    m_deferrable = static_cast<int>(open);
}

void BacklogForecast::narrowHazards(const std::vector<TrackedBug>& product, const BugList& list)
{
    const ClosingHazard ofProduct = *m_model.hazard;
    m_model.hazard = ofProduct.narrowedTo(m_bugs, m_model.asOf);
    if (!list.chosen)
        return;
    m_model.hazardOfCarriedOver = ofProduct;
    const Field* fix = list.releases.fixVersion;
    if (!fix)
        return;
    std::vector<bool> namesARelease;
    for (const std::vector<int>& combination : fix->combinations())
        namesARelease.push_back(std::ranges::any_of(
            combination, [&](int value) { return list.releases.find(fix->values()[value]) != nullptr; }));
    std::vector<TrackedBug> planned;
    std::vector<TrackedBug> ofRelease;
    for (const TrackedBug& tracked : product) {
        if (namesARelease[fix->combinationOf(tracked.bug.row)])
            planned.push_back(tracked);
        if (tracked.bug.relation == Relation::Planned)
            ofRelease.push_back(tracked);
    }
    m_model.hazardOfPlanned = ofProduct.ofPlanned(planned, ofRelease, m_model.asOf);
}

void BacklogForecast::track(const Dataset& dataset, const BugList& list, const std::vector<CriterionToday>& states)
{
    std::vector<TrackedBug> product;
    product.reserve(list.all.size());
    for (const Bug& bug : list.all)
        product.push_back({bug});
    setSeverities(product, list.fields->severity());
    if (list.closing == Closing::Dated)
        m_model.hazard = ClosingHazard::ofProduct(product, m_model.asOf);
    std::ranges::copy_if(product, std::back_inserter(m_bugs), [&list](const TrackedBug& tracked) {
        return tracked.bug.isOwn() && tracked.bug.resolved >= list.start;
    });
    m_model.arrivalTemplates = mixOfNewBugs(m_bugs, product, mayBorrow(dataset.selection, m_model.criteria));

    std::uint32_t onOpenBugs = 0;
    std::unordered_map<int, std::uint32_t> countedBy;
    for (std::size_t i = 0; i < m_model.criteria.size(); ++i) {
        const RowFilter where(*list.fields, m_model.criteria[i].where, Matching::AnySpelling);
        for (TrackedBug& tracked : m_model.arrivalTemplates)
            tracked.criteria |= where.passes(tracked.bug.row) ? 1U << i : 0U;
        if (m_model.criteria[i].kind != CriterionKind::Open || !states[i].bugs)
            continue;
        onOpenBugs |= 1U << i;
        for (const Bug& bug : states[i].bugs->counted)
            countedBy[bug.row] |= 1U << i;
    }
    if (!m_model.hazard)
        return;

    narrowHazards(product, list);
    for (const TrackedBug& tracked : product) {
        if (!tracked.bug.isOpen() || !(tracked.bug.isOwn() || countedBy.contains(tracked.bug.row)))
            continue;
        m_model.open.push_back(tracked);
        m_model.open.back().criteria = countedBy[tracked.bug.row];
        m_model.open.back().key = comparableKey(list.fields->cell(tracked.bug.row, ColumnRole::Key));
    }
    const auto counts = [onOpenBugs](const TrackedBug& tracked) {
        return onOpenBugs == 0 || (tracked.criteria & onOpenBugs) != 0;
    };
    std::ranges::stable_sort(m_model.open, std::greater(), [&counts](const TrackedBug& tracked) {
        return std::pair(counts(tracked), tracked.severity);
    });
    m_deferrable = static_cast<int>(std::ranges::count_if(m_model.open, counts));
}

std::optional<CriterionOutlook> BacklogForecast::outlook(const BacklogPaths& paths, int daysAhead, double confidence,
                                                         std::optional<std::size_t> criterion) const
{
    const bool isForecast =
        criterion ? m_isForecast[*criterion] : !m_isForecast.empty() && std::ranges::count(m_isForecast, false) == 0;
    const bool concernsNoBugOrTest =
        criterion && !m_model.criteria[*criterion].countsBugs() && !m_model.criteria[*criterion].countsTests();
    if (!isForecast || concernsNoBugOrTest)
        return std::nullopt;
    using Sense = BacklogPaths::Sense;
    return CriterionOutlook{paths.chanceOn(daysAhead, Sense::HoldsThen, criterion),
                            paths.firstDayWith(0.5, Sense::HoldsThen, criterion),
                            paths.firstDayWith(confidence, Sense::HoldsThen, criterion),
                            paths.chanceOn(daysAhead, Sense::KnownCleared, criterion),
                            paths.firstDayWith(0.5, Sense::KnownCleared, criterion),
                            paths.chanceOn(daysAhead, Sense::MetByThen, criterion),
                            paths.firstDayWith(0.5, Sense::MetByThen, criterion)};
}

std::optional<FixingNeeded> BacklogForecast::fixingNeeded(int daysAhead, double confidence, const BacklogWhatIf& whatIf,
                                                          const Progress& progress) const
{
    if (daysAhead < 1 || std::ranges::count(m_isForecast, false) > 0
        || std::ranges::count(m_model.criteria, CriterionKind::Open, &Criterion::kind) == 0)
        return std::nullopt;
    bool isStopped = false;
    // The speed is in twentieths, which is how the window sets it.
    const auto willDo = [&](int twentieths) {
        const std::optional<BacklogPaths> paths =
            BacklogPaths::draw(m_model, {twentieths / 20.0, whatIf.deferred, whatIf.deferredKeys}, daysAhead, progress);
        isStopped = isStopped || !paths;
        return paths && paths->chanceOn(daysAhead, BacklogPaths::Sense::MetByThen) >= confidence;
    };
    int tooSlow = 20;
    int enough = static_cast<int>(20 * fastestFixing);
    if (willDo(tooSlow))
        return std::nullopt;
    const bool isWithinReach = willDo(enough);
    while (isWithinReach && enough - tooSlow > 1 && !isStopped) {
        const int middle = (tooSlow + enough) / 2;
        (willDo(middle) ? enough : tooSlow) = middle;
    }
    if (isStopped)
        return std::nullopt;
    double pace = 0;
    for (const TrackedBug& tracked : m_model.open)
        pace += 7 * tracked.pace * m_model.hazardOf(tracked.bug).rateAt(m_model.asOf + 1 - tracked.bug.created);
    return FixingNeeded{isWithinReach ? std::optional(enough / 20.0) : std::nullopt, pace * enough / 20, pace};
}

} // namespace plateau
