#pragma once

#include "core/workspace/planner.h"
#include "core/workspace/readiness.h"

namespace plateau {

/// Keeps the current data set's Readiness up to date while someone looks. Each part is made again only when what it
/// rests on changes, so another date costs a look-up.
class ReadinessKeeper : public BackgroundTask {
    Q_OBJECT

public:
    /// The slow parts are made only while they are on show.
    struct Wishes {
        bool isWatched = false;
        /// To split by; empty for none.
        std::string field = {};
        bool wantsBacktest = false;

        bool operator==(const Wishes&) const = default;
    };

    ReadinessKeeper(const Project& project, const Analysis& analysis, Planner& planner, QObject* parent = nullptr);

    void setWishes(Wishes wishes);
    /// Absent unless it is watched, and the data set is about a backlog.
    const std::optional<Readiness>& readiness() const { return m_readiness; }
    /// Present with the readiness. Its verdict needs no forecast, unless the scenario has a target.
    const ScenarioFindings& judged() const { return m_judged; }
    /// Whether the readiness is absent only because a long table is still being counted.
    bool isCounting() const { return m_counting.job.has_value(); }
    /// Whether the forecast, or the backtest if it is wished for, is still to come.
    bool awaitsForecast() const;
    bool awaitsBacktest() const { return awaitsForecast() || m_backtest.job.has_value(); }
    bool isCancelled() const { return m_isCancelled || m_planner.isCancelled(); }

    std::optional<State> state() const override;
    void cancel() override;
    void resume();

signals:
    void changed();

private:
    /// A result, the inputs that it was or is being made from, and the job that makes it.
    template <typename Key, typename Result>
    struct Part {
        std::optional<Key> key;
        Result result = {};
        std::optional<Job> job;

        void clear()
        {
            key.reset();
            result = {};
            job.reset();
        }
    };
    using Today = std::shared_ptr<const ReleaseToday>;
    using Forecast = std::shared_ptr<const BacklogForecast>;
    using Paths = std::shared_ptr<const BacklogPaths>;

    /// Starts `work` unless the part has this key. The older result stays until the new one arrives.
    template <typename Key, typename Result, typename Work>
    void keep(Part<Key, Result>& part, const std::type_identity_t<Key>& key, Work work);
    void judge();
    void countToday(const Document& document, const std::vector<Criterion>& criteria);
    void update();
    void keepForecast(const Document& document, int days);
    void keepWhatIf(const Readiness& readiness);
    void keepWishes(const Document& document, const Readiness& readiness);

    const Project& m_project;
    const Analysis& m_analysis;
    Planner& m_planner;
    Wishes m_wishes;
    bool m_isCancelled = false;
    ScenarioFindings m_judged;
    Today m_today;
    std::optional<Readiness> m_readiness;
    Part<std::tuple<std::shared_ptr<const BugList>, std::shared_ptr<const Series>, std::vector<Criterion>>, Today>
        m_counting;
    Part<std::tuple<Today, std::shared_ptr<const Fit>, int>, std::pair<Forecast, Paths>> m_forecast;
    Part<std::pair<Forecast, BacklogWhatIf>, Paths> m_whatIf;
    Part<std::tuple<Forecast, int, double, int>, std::optional<FixingNeeded>> m_fixing;
    Part<std::tuple<Today, Forecast, std::string, BacklogWhatIf, int>, std::shared_ptr<const Split>> m_split;
    Part<std::shared_ptr<const Fit>, std::shared_ptr<const BacklogBacktest>> m_backtest;
};

} // namespace plateau
