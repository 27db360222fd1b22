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
    BacklogPath(const BacklogModel& model, int days)
        : m_model(model),
          m_days(days),
          m_counts(model.criteria.size() + 2, std::vector<int>(days + 1))
    {
        for (std::size_t i = 0; i < model.criteria.size(); ++i) {
            m_openCriteria |= model.criteria[i].kind == CriterionKind::Open ? 1U << i : 0U;
            m_newCriteria |= model.criteria[i].kind == CriterionKind::New ? 1U << i : 0U;
        }
    }

    void draw(const std::vector<int>& arrivals, const BacklogWhatIf& whatIf, Random& random)
    {
        for (std::vector<int>& counts : m_counts)
            std::ranges::fill(counts, 0);
        const double deviate = random.normal();
        m_hazard = m_model.hazard ? std::optional(m_model.hazard->strayed(deviate, whatIf.fixing)) : std::nullopt;
        for (std::size_t i = 0; i < m_model.open.size(); ++i) {
            const double luck = random.uniform();
            if (!m_model.isDeferred(i, whatIf))
                follow(m_model.open[i], 0, m_model.asOf + 1 - m_model.open[i].bug.created, luck, 1);
        }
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

    double valueOf(std::size_t criterion, int day, const TestOutlook::Shares& tests) const
    {
        const std::vector<int>& known = m_model.stillNew[criterion];
        if (m_model.criteria[criterion].countsBugs())
            return m_counts[criterion][day] + (day < std::ssize(known) ? known[day] : 0);
        // A sign-off and a fresh export are up to the user, and are taken to be there when they are needed.
        if (!m_model.criteria[criterion].countsTests())
            return m_model.criteria[criterion].kind == CriterionKind::SignOff ? 1 : 0;
        if (tests.run.empty())
            return 0;
        return m_model.criteria[criterion].kind == CriterionKind::TestsRun ? tests.run[day] : tests.passed[day];
    }

private:
    void arrive(int week, int weight, Random& random)
    {
        const int day = 7 * week + 1 + static_cast<int>(random.below(7));
        const TrackedBug& bug = m_model.arrivalTemplates[random.below(m_model.arrivalTemplates.size())];
        const double luck = random.uniform();
        if (day > m_days)
            return;
        m_counts.back()[day] += weight;
        follow(bug, day, 0, luck, weight);
        for (std::uint32_t rest = bug.criteria & m_newCriteria; rest != 0; rest &= rest - 1) {
            const int criterion = std::countr_zero(rest);
            count(m_counts[criterion], day, day + m_model.criteria[criterion].days, weight);
        }
    }

    /// A bug closes once its hazard has added up to -ln(1 - luck). That is never below `luck`, which spares most old
    /// bugs the logarithm.
    void follow(const TrackedBug& bug, int from, int age, double luck, int weight)
    {
        const int firstAtRisk = std::max(from, 1);
        const double limit = m_days + 1 - firstAtRisk;
        double days = limit;
        if (m_hazard && luck < bug.pace * m_hazard->highestFrom(age) * limit)
            days = std::min(m_hazard->daysToReach(-std::log1p(-luck) / bug.pace, age, limit), limit);
        const int closes = firstAtRisk + static_cast<int>(days);
        if (from > 0 || bug.bug.isOwn())
            count(m_counts[m_counts.size() - 2], from, closes, weight);
        for (std::uint32_t rest = bug.criteria & m_openCriteria; rest != 0; rest &= rest - 1)
            count(m_counts[std::countr_zero(rest)], from, closes, weight);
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
    /// For each criterion; then the open bugs, and those found.
    std::vector<std::vector<int>> m_counts;
};

} // namespace

bool BacklogModel::isDeferred(std::size_t place, const BacklogWhatIf& whatIf) const
{
    return std::cmp_less(place, whatIf.deferred) || std::ranges::count(whatIf.deferredKeys, open[place].key) > 0;
}

BacklogPaths::BacklogPaths(const BacklogModel& model, int days)
    : m_days(days),
      m_paths(model.arrivals.size()),
      m_holding(model.criteria.size() + 1, std::vector<int>(days + 1))
{
    for (std::vector<int>* counts : {&m_open, &m_found, &m_closed})
        counts->reserve(m_paths * (days + 1));
}

std::optional<BacklogPaths> BacklogPaths::draw(const BacklogModel& model, const BacklogWhatIf& whatIf, int days,
                                               const Progress& progress)
{
    BacklogPaths paths(model, days);
    BacklogPath path(model, days);
    for (std::size_t number = 0; number < paths.m_paths; ++number) {
        if (progress(static_cast<double>(number) / paths.m_paths) == Proceed::Stop)
            return std::nullopt;
        Random random(model.seed * 1'000'003 + number);
        const TestOutlook::Shares tests = model.tests ? model.tests->sample(days, random) : TestOutlook::Shares();
        path.draw(model.arrivals[number], whatIf, random);
        for (int day = 0; day <= days; ++day) {
            paths.m_open.push_back(path.open()[day]);
            paths.m_found.push_back(path.found()[day]);
            paths.m_closed.push_back(path.open()[0] + path.found()[day] - path.open()[day]);
            bool allHold = true;
            for (std::size_t i = 0; i < model.criteria.size(); ++i) {
                const bool holds = model.criteria[i].isMetBy(path.valueOf(i, day, tests));
                paths.m_holding[i][day] += static_cast<int>(holds);
                allHold = allHold && holds;
            }
            paths.m_holding.back()[day] += static_cast<int>(allHold);
        }
    }
    return paths;
}

double BacklogPaths::chanceOn(int day, std::optional<std::size_t> criterion) const
{
    return static_cast<double>(m_holding[criterion.value_or(m_holding.size() - 1)].at(day)) / m_paths;
}

std::optional<int> BacklogPaths::firstDayWith(double chance, std::optional<std::size_t> criterion) const
{
    for (int day = 0; day <= m_days; ++day) {
        if (chanceOn(day, criterion) >= chance)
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
