#include "core/workspace/readiness_keeper.h"

#include "core/io/layouts/tagging.h"

namespace plateau {

ReadinessKeeper::ReadinessKeeper(const Project& project, const Analysis& analysis, Planner& planner, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis),
      m_planner(planner)
{
    connect(&planner, &Planner::changed, this, &ReadinessKeeper::judge);
    connect(&project, &Project::whatIfChanged, this, [this] {
        m_isCancelled = false;
        update();
    });
}

void ReadinessKeeper::setWishes(Wishes wishes)
{
    if (wishes == m_wishes)
        return;
    const bool wasWatched = m_wishes.isWatched;
    m_wishes = std::move(wishes);
    if (wasWatched == m_wishes.isWatched)
        update();
    else
        judge();
}

bool ReadinessKeeper::awaitsForecast() const
{
    return !isCancelled() && (m_forecast.job || (m_judged.entry.model && !m_judged.entry.fit));
}

std::optional<BackgroundTask::State> ReadinessKeeper::state() const
{
    if (m_counting.job)
        return State{tr("Counting the bugs"), 0};
    if (m_backtest.job)
        return State{tr("Replaying the backlog"), m_backtest.job->fraction()};
    for (const std::optional<Job>* job : {&m_forecast.job, &m_whatIf.job, &m_fixing.job, &m_split.job}) {
        if (*job)
            return State{tr("Forecasting the backlog"), (*job)->fraction()};
    }
    return std::nullopt;
}

void ReadinessKeeper::cancel()
{
    const auto stop = [this](auto& part) {
        if (!part.job)
            return;
        part.clear();
        m_isCancelled = true;
    };
    stop(m_forecast);
    stop(m_whatIf);
    stop(m_fixing);
    stop(m_split);
    stop(m_backtest);
    update();
}

void ReadinessKeeper::resume()
{
    m_isCancelled = false;
    m_planner.resume();
}

template <typename Key, typename Result, typename Work>
void ReadinessKeeper::keep(Part<Key, Result>& part, const std::type_identity_t<Key>& key, Work work)
{
    if (part.key == key)
        return;
    if (m_isCancelled) {
        part.clear();
        return;
    }
    part.key = key;
    part.job.emplace(this, std::move(work), [this, &part](Result result) {
        part.result = std::move(result);
        part.job.reset();
        update();
    });
}

void ReadinessKeeper::judge()
{
    const Document* document = m_project.current();
    if (!document || !isAboutBacklog(*document)) {
        m_judged = {};
        m_today.reset();
        m_counting.clear();
        update();
        return;
    }
    if (!m_wishes.isWatched || document->reading.series != m_analysis.series()) {
        update();
        return;
    }
    m_judged = document->reading.series ? m_planner.findingsFor(document->scenario())
                                        : ScenarioFindings::of(document, document->scenarioAsKept(), {});
    const std::vector<Criterion>& criteria = m_judged.scenario.criteria;
    const bool isSame = m_today && m_today->reading.bugs == document->reading.bugs
                        && m_today->reading.series == document->reading.series
                        && (m_today->areExamples ? criteria.empty() : criteria == m_today->criteria);
    if (isSame)
        m_counting.clear();
    else
        countToday(*document, criteria);
    update();
}

void ReadinessKeeper::countToday(const Document& document, const std::vector<Criterion>& criteria)
{
    const auto count = [document, criteria](const Progress&) {
        return std::make_shared<const ReleaseToday>(document, criteria, ReleaseToday::Examples::WithoutCriteria);
    };
    m_isCancelled = false;
    m_split.clear();
    if (!isLong(document.dataset.table)) {
        m_counting.clear();
        m_today = count(runToTheEnd);
        return;
    }
    m_today.reset();
    const std::tuple key(document.reading.bugs, document.reading.series, criteria);
    if (m_counting.key == key)
        return;
    m_counting.key = key;
    m_counting.job.emplace(this, count, [this](Today today) {
        m_counting.clear();
        m_today = std::move(today);
        judge();
    });
}

void ReadinessKeeper::update()
{
    const Document* document = m_project.current();
    // Between the signals of one edit, and while nobody looks, the data set may have become another.
    if (m_today
        && (!document || document->reading.bugs != m_today->reading.bugs
            || document->reading.series != m_today->reading.series))
        m_today.reset();
    m_readiness.reset();
    if (m_today && m_wishes.isWatched) {
        Readiness readiness{m_today, m_judged.scenario.confidence, daysToRelease(*document),
                            document->choices().backlog};
        keepForecast(*document, daysToCover(readiness.daysAhead));
        std::tie(readiness.forecast, readiness.paths) = m_forecast.result;
        keepWhatIf(readiness);
        keepWishes(*document, readiness);
        readiness.whatIfPaths = m_whatIf.result;
        readiness.fixingNeeded = m_fixing.job ? std::nullopt : m_fixing.result;
        if (m_split.result)
            readiness.splits = {m_split.result};
        readiness.backtest = m_backtest.result;
        m_readiness = std::move(readiness);
    } else if (!m_today) {
        m_forecast.clear();
        m_whatIf.clear();
        m_fixing.clear();
        m_split.clear();
        m_backtest.clear();
    }
    emit changed();
    emit stateChanged();
}

void ReadinessKeeper::keepForecast(const Document& document, int days)
{
    const std::tuple key(m_today, m_judged.entry.fit, days);
    if (m_forecast.key == key)
        return;
    m_forecast.clear();
    m_whatIf.clear();
    if (!m_judged.entry.fit)
        return;
    keep(m_forecast, key,
         [today = m_today, curveOf = curvesLike(m_judged.entry, document, m_analysis.options()), days,
          seed = m_analysis.options().seed](const Progress& progress) {
             const Forecast forecast =
                 BacklogForecast::of(today->dataset, today->reading, today->criteria, curveOf, days, seed);
             std::optional<BacklogPaths> paths =
                 forecast ? BacklogPaths::draw(forecast->model(), {}, days, progress) : std::nullopt;
             return paths ? std::pair(forecast, std::make_shared<const BacklogPaths>(std::move(*paths)))
                          : std::pair<Forecast, Paths>();
         });
}

void ReadinessKeeper::keepWhatIf(const Readiness& readiness)
{
    const Forecast& forecast = readiness.forecast;
    if (!forecast || !forecast->forecastsOpen() || readiness.whatIf == BacklogWhatIf())
        m_whatIf.clear();
    else
        keep(m_whatIf, {forecast, readiness.whatIf}, [forecast, whatIf = readiness.whatIf](const Progress& progress) {
            std::optional<BacklogPaths> paths =
                BacklogPaths::draw(forecast->model(), whatIf, forecast->days(), progress);
            return paths ? std::make_shared<const BacklogPaths>(std::move(*paths)) : nullptr;
        });

    if (!forecast)
        m_fixing.clear();
    else
        keep(m_fixing, {forecast, readiness.daysAhead, readiness.confidence, readiness.whatIf.deferred},
             [forecast, days = readiness.daysAhead, confidence = readiness.confidence,
              deferred = readiness.whatIf.deferred](const Progress& progress) {
                 return forecast->fixingNeeded(days, confidence, deferred, progress);
             });
}

void ReadinessKeeper::keepWishes(const Document& document, const Readiness& readiness)
{
    if (m_wishes.field.empty() || (m_split.key && std::get<std::string>(*m_split.key) != m_wishes.field))
        m_split.clear();
    if (!m_wishes.field.empty())
        keep(m_split, {m_today, readiness.forecast, m_wishes.field, readiness.whatIf, readiness.daysAhead},
             [readiness, field = m_wishes.field](const Progress& progress) {
                 return splitBy(field, *readiness.today, readiness.forecast.get(), readiness.whatIf,
                                readiness.daysAhead, progress);
             });

    const std::shared_ptr<const Fit>& fit = m_judged.entry.fit;
    if (m_backtest.key != fit || (m_backtest.job && !m_wishes.wantsBacktest))
        m_backtest.clear();
    if (m_wishes.wantsBacktest && fit && m_today->reading.bugs)
        keep(m_backtest, fit,
             [today = m_today, curveOf = curvesLike(m_judged.entry, document, m_analysis.options()),
              seed = m_analysis.options().seed](const Progress& progress) {
                 std::optional<BacklogBacktest> result =
                     backtestBacklog(today->dataset, *today->reading.bugs, readDataset, curveOf, seed, progress);
                 return result ? std::make_shared<const BacklogBacktest>(std::move(*result)) : nullptr;
             });
}

} // namespace plateau
