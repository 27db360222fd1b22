#include "core/planning/readiness/backlog_paths.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace plateau {
namespace {

/// In a week with more, each bug that is drawn stands for several.
constexpr int mostDrawnInAWeek = 400;

/// One future, as the change of each count from day to day.
class BacklogPath {
public:
    BacklogPath(const BacklogModel& model, const BacklogWhatIf& whatIf, int days)
        : m_model(model),
          m_days(days),
          m_counts(model.criteria.size() + 2, std::vector<int>(days + 1)),
          m_closingsOfKnown(model.criteria.size())
    {
        for (std::size_t i = 0; i < model.criteria.size(); ++i) {
            m_openCriteria |= model.criteria[i].kind == CriterionKind::Open ? 1U << i : 0U;
            m_newCriteria |= model.criteria[i].kind == CriterionKind::New ? 1U << i : 0U;
        }
        for (std::size_t i = 0; i < model.open.size(); ++i)
            m_isDeferred.push_back(model.isDeferred(i, whatIf));
    }

    void draw(const std::vector<int>& arrivals, const BacklogWhatIf& whatIf, Random& random)
    {
        for (std::vector<int>& counts : m_counts)
            std::ranges::fill(counts, 0);
        const double deviate = random.normal();
        const auto strayed = [&](const std::optional<ClosingHazard>& hazard) {
            return hazard ? std::optional(hazard->strayed(deviate, whatIf.fixing)) : std::nullopt;
        };
        m_hazard = strayed(m_model.hazard);
        drawKnown(strayed(m_model.hazardOfPlanned), strayed(m_model.hazardOfCarriedOver), random);
        for (int week = 0; 7 * week < m_days; ++week) {
            const int drawn = std::min(arrivals[week], mostDrawnInAWeek);
            for (int i = 0; i < drawn; ++i)
                arrive(week, arrivals[week] / drawn + (i < arrivals[week] % drawn ? 1 : 0), random);
        }
        for (std::vector<int>& counts : m_counts)
            std::partial_sum(counts.begin(), counts.end(), counts.begin());
    }

    const std::vector<int>& open() const { return m_counts[m_counts.size() - 2]; }
    const std::vector<int>& found() const { return m_counts.back(); }

    const std::vector<int>& known() const { return m_known; }

    /// Sets each day of `holds` to whether the criterion holds on it.
    void judge(std::size_t place, const TestOutlook::Shares& tests, std::vector<int>& holds) const
    {
        const Criterion& criterion = m_model.criteria[place];
        if (criterion.countsBugs()) {
            const auto limit = static_cast<int>(criterion.limit);
            const std::vector<int>& counts = m_counts[place];
            const std::vector<int>& stillNew = m_model.stillNew[place];
            std::ranges::transform(counts, holds.begin(), [limit](int count) { return count <= limit ? 1 : 0; });
            for (std::size_t day = 0; day < std::min(stillNew.size(), holds.size()); ++day)
                holds[day] = counts[day] + stillNew[day] <= limit ? 1 : 0;
        } else if (criterion.countsTests() && !tests.run.empty()) {
            std::ranges::transform(criterion.kind == CriterionKind::TestsRun ? tests.run : tests.passed, holds.begin(),
                                   [&criterion](double share) { return criterion.isMetBy(share) ? 1 : 0; });
        } else {
            // A sign-off and a fresh export are up to the user, and are taken to be there when they are needed.
            std::ranges::fill(holds, criterion.countsTests() ? 0 : 1);
        }
    }

    /// The day on which today's bugs are down to the limit of a criterion on bugs. It may lie beyond the last.
    int knownClearedOn(std::size_t place)
    {
        const auto limit = static_cast<std::ptrdiff_t>(m_model.criteria[place].limit);
        if (m_model.criteria[place].kind == CriterionKind::New)
            return static_cast<int>(
                std::ranges::count_if(m_model.stillNew[place], [limit](int count) { return count > limit; }));
        std::vector<int>& closings = m_closingsOfKnown[place];
        if (std::ssize(closings) <= limit)
            return 0;
        std::nth_element(closings.begin(), closings.begin() + limit, closings.end(), std::greater());
        return closings[limit];
    }

private:
    void drawKnown(const std::optional<ClosingHazard>& ofPlanned, const std::optional<ClosingHazard>& ofCarriedOver,
                   Random& random)
    {
        for (std::vector<int>& closings : m_closingsOfKnown)
            closings.clear();
        for (std::size_t i = 0; i < m_model.open.size(); ++i) {
            const TrackedBug& tracked = m_model.open[i];
            const double luck = random.uniform();
            if (m_isDeferred[i])
                continue;
            const Relation relation = tracked.bug.relation;
            const std::optional<ClosingHazard>& own = relation == Relation::Planned ? ofPlanned : ofCarriedOver;
            const int closes = follow(tracked, relation != Relation::Found && own ? own : m_hazard, 0,
                                      m_model.asOf + 1 - tracked.bug.created, luck, 1);
            for (std::uint32_t rest = tracked.criteria & m_openCriteria; rest != 0; rest &= rest - 1)
                m_closingsOfKnown[std::countr_zero(rest)].push_back(closes);
        }
        m_known.resize(m_days + 1);
        std::partial_sum(open().begin(), open().end(), m_known.begin());
    }

    void arrive(int week, int weight, Random& random)
    {
        const int day = 7 * week + 1 + static_cast<int>(random.below(7));
        const TrackedBug& bug = m_model.arrivalTemplates[random.below(m_model.arrivalTemplates.size())];
        const double luck = random.uniform();
        if (day > m_days)
            return;
        m_counts.back()[day] += weight;
        follow(bug, m_hazard, day, 0, luck, weight);
        for (std::uint32_t rest = bug.criteria & m_newCriteria; rest != 0; rest &= rest - 1) {
            const int criterion = std::countr_zero(rest);
            count(m_counts[criterion], day, day + m_model.criteria[criterion].days, weight);
        }
    }

    /// A bug closes once its hazard has added up to -ln(1 - luck). That is never below `luck`, which spares most old
    /// bugs the logarithm. Returns the day on which it closes.
    int follow(const TrackedBug& bug, const std::optional<ClosingHazard>& hazard, int from, int age, double luck,
               int weight)
    {
        const int firstAtRisk = std::max(from, 1);
        const double limit = m_days + 1 - firstAtRisk;
        double days = limit;
        if (hazard && luck < bug.pace * hazard->highestFrom(age) * limit)
            days = std::min(hazard->daysToReach(-std::log1p(-luck) / bug.pace, age, limit), limit);
        const int closes = firstAtRisk + static_cast<int>(days);
        if (from > 0 || bug.bug.isOwn())
            count(m_counts[m_counts.size() - 2], from, closes, weight);
        for (std::uint32_t rest = bug.criteria & m_openCriteria; rest != 0; rest &= rest - 1)
            count(m_counts[std::countr_zero(rest)], from, closes, weight);
        return closes;
    }

    void count(std::vector<int>& changes, int from, int until, int weight) const
    {
        changes[from] += weight;
        if (until <= m_days)
            changes[until] -= weight;
    }

    const BacklogModel& m_model;
    int m_days;
    std::optional<ClosingHazard> m_hazard;
    std::uint32_t m_openCriteria = 0;
    std::uint32_t m_newCriteria = 0;
    /// The counts of each criterion, then of the open bugs, and then of those found.
    std::vector<std::vector<int>> m_counts;
    /// For each criterion, the days on which the bugs that it counts today close.
    std::vector<std::vector<int>> m_closingsOfKnown;
    std::vector<int> m_known;
    std::vector<bool> m_isDeferred;
};

} // namespace

const ClosingHazard& BacklogModel::hazardOf(const Bug& bug) const
{
    if (bug.relation == Relation::Planned && hazardOfPlanned)
        return *hazardOfPlanned;
    return bug.relation == Relation::CarriedOver && hazardOfCarriedOver ? *hazardOfCarriedOver : *hazard;
}

bool BacklogModel::isDeferred(std::size_t place, const BacklogWhatIf& whatIf) const
{
    return std::cmp_less(place, whatIf.deferred) || std::ranges::count(whatIf.deferredKeys, open[place].key) > 0;
}

BacklogPaths::BacklogPaths(const BacklogModel& model, int days)
    : m_days(days),
      m_paths(model.arrivals.size()),
      m_tallies(model.criteria.size() + 1,
                {std::vector<int>(days + 1), std::vector<int>(days + 1), std::vector<int>(days + 1)})
{
    for (std::vector<int>* counts : {&m_open, &m_found, &m_closed, &m_known})
        counts->reserve(m_paths * (days + 1));
}

std::optional<BacklogPaths> BacklogPaths::draw(const BacklogModel& model, const BacklogWhatIf& whatIf, int days,
                                               const Progress& progress)
{
    BacklogPaths paths(model, days);
    BacklogPath path(model, whatIf, days);
    std::vector<int> holds(days + 1);
    std::vector<int> allHold(days + 1);
    // The first days are counted here, and added up at the end.
    const auto enter = [days](Tally& tally, const std::vector<int>& onDays, std::optional<int> cleared) {
        std::ranges::transform(tally.holdsThen, onDays, tally.holdsThen.begin(), std::plus());
        const auto first = static_cast<int>(std::ranges::find(onDays, 1) - onDays.begin());
        if (first <= days)
            ++tally.metByThen[first];
        if (cleared.value_or(first) <= days)
            ++tally.knownCleared[cleared.value_or(first)];
        return cleared.value_or(first);
    };
    for (std::size_t number = 0; number < paths.m_paths; ++number) {
        if (progress(static_cast<double>(number) / paths.m_paths) == Proceed::Stop)
            return std::nullopt;
        Random random(model.seed * 1'000'003 + number);
        const TestOutlook::Shares tests = model.tests ? model.tests->sample(days, random) : TestOutlook::Shares();
        path.draw(model.arrivals[number], whatIf, random);
        std::ranges::copy(path.open(), std::back_inserter(paths.m_open));
        std::ranges::copy(path.found(), std::back_inserter(paths.m_found));
        std::ranges::copy(path.known(), std::back_inserter(paths.m_known));
        for (int day = 0; day <= days; ++day)
            paths.m_closed.push_back(path.open()[0] + path.found()[day] - path.open()[day]);
        std::ranges::fill(allHold, 1);
        int allCleared = 0;
        for (std::size_t i = 0; i < model.criteria.size(); ++i) {
            path.judge(i, tests, holds);
            std::ranges::transform(allHold, holds, allHold.begin(), std::bit_and());
            const bool countsBugs = model.criteria[i].countsBugs();
            allCleared = std::max(allCleared, enter(paths.m_tallies[i], holds,
                                                    countsBugs ? std::optional(path.knownClearedOn(i)) : std::nullopt));
        }
        enter(paths.m_tallies.back(), allHold, allCleared);
    }
    for (Tally& tally : paths.m_tallies) {
        for (std::vector<int>* firstDays : {&tally.knownCleared, &tally.metByThen})
            std::partial_sum(firstDays->begin(), firstDays->end(), firstDays->begin());
    }
    return paths;
}

double BacklogPaths::chanceOn(int day, Sense sense, std::optional<std::size_t> criterion) const
{
    const Tally& tally = m_tallies[criterion.value_or(m_tallies.size() - 1)];
    const auto shareOf = [this, day](const std::vector<int>& paths) {
        return static_cast<double>(paths.at(day)) / m_paths;
    };
    switch (sense) {
    case Sense::KnownCleared:
        return shareOf(tally.knownCleared);
    case Sense::MetByThen:
        return shareOf(tally.metByThen);
    case Sense::HoldsThen:
        break;
    }
    return shareOf(tally.holdsThen);
}

std::optional<int> BacklogPaths::firstDayWith(double chance, Sense sense, std::optional<std::size_t> criterion) const
{
    for (int day = 0; day <= m_days; ++day) {
        if (chanceOn(day, sense, criterion) >= chance)
            return day;
    }
    return std::nullopt;
}

CountForecast BacklogPaths::summary(const std::vector<int>& counts, int day) const
{
    std::vector<int> values(m_paths);
    for (std::size_t path = 0; path < m_paths; ++path)
        values[path] = counts.at(path * (m_days + 1) + day);
    const auto quantile = [&values](double share) {
        const auto place = values.begin() + std::lround(share * (values.size() - 1));
        std::nth_element(values.begin(), place, values.end());
        return static_cast<double>(*place);
    };
    return {quantile(0.5), {quantile((1 - usualLevel) / 2), quantile((1 + usualLevel) / 2)}};
}

} // namespace plateau
