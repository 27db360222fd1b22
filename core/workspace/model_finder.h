#pragma once

#include "core/forecast/model_search.h"
#include "core/workspace/analysis.h"
#include "core/workspace/async_value.h"

namespace plateau {

/// Tries every model that has a test of fit on the current series, and ticks the best that pass.
class ModelFinder : public BackgroundTask {
    Q_OBJECT

public:
    ModelFinder(const Project& project, Analysis& analysis, QObject* parent = nullptr);

    /// Does nothing without a series. If no model passes, the ticks stay as they are.
    void start();
    /// The result of the last search. Null once the series, or the way in which it is fitted, has changed.
    const ModelSearchResult* result() const { return m_search.current(); }

    std::optional<State> state() const override;
    void cancel() override;

private:
    /// The inputs of a search.
    struct Request {
        std::shared_ptr<const Series> series;
        std::map<const Model*, FitOptions> options;

        bool operator==(const Request&) const = default;
    };

    Request currentRequest() const;
    void dropIfOutdated();
    void tickThoseThatPassed();

    const Project& m_project;
    Analysis& m_analysis;
    AsyncValue<Request, ModelSearchResult> m_search{this, [this] { tickThoseThatPassed(); }};
};

} // namespace plateau
