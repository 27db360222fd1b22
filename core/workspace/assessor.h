#pragma once

#include "core/assessment/assessment.h"
#include "core/workspace/async_value.h"
#include "core/workspace/planner.h"

namespace plateau {

/// Keeps the assessment of the current data set up to date while someone looks. It deepens step by step, and `assess`
/// takes over each part that still holds, so another date costs a look-up.
class Assessor : public BackgroundTask {
    Q_OBJECT

public:
    /// The slow parts are made only while they are on show.
    struct Request {
        bool isWatched = false;
        /// The field to split the bugs by; empty for none.
        std::string field = {};
        bool wantsBacktest = false;

        bool operator==(const Request&) const = default;
    };

    Assessor(const Project& project, const Analysis& analysis, Planner& planner, QObject* parent = nullptr);

    void setRequest(Request request);

    /// Null unless it is watched, and the data set is about a backlog.
    const Readiness* readiness() const { return m_shown ? &*m_shown->readiness : nullptr; }
    /// Needs the readiness. Its verdict needs no forecast, unless the scenario has a target.
    const ScenarioFindings& judged() const { return m_shown->judged; }
    /// Whether the readiness is null only because a long table is still being counted.
    bool isCounting() const { return !m_shown && m_deeper.isRunning(); }
    /// Whether some part is still to come.
    bool isUnderWay() const { return !isCancelled() && (isCounting() || (m_shown && m_shown->depth < Depth::Advice)); }
    bool isCancelled() const { return m_isCancelled || m_planner.isCancelled(); }

    std::optional<State> state() const override;
    void cancel() override;
    void resume();

signals:
    void changed();

private:
    /// The inputs of the next step.
    struct Step {
        std::shared_ptr<const BugList> bugs;
        std::shared_ptr<const Series> series;
        std::shared_ptr<const Fit> fit;
        Choices choices;
        Request request;
        Depth depth = Depth::Today;

        bool operator==(const Step&) const = default;
    };

    void followEdit();
    void update();
    void deepen(const Document& document, AssessmentRequest request, Depth depth);

    const Project& m_project;
    const Analysis& m_analysis;
    Planner& m_planner;
    Request m_request;
    bool m_isCancelled = false;
    /// The last assessment, which is kept while nobody looks; and the same if it is current and watched.
    std::shared_ptr<const ReleaseAssessment> m_last;
    std::shared_ptr<const ReleaseAssessment> m_shown;
    AsyncValue<Step, std::shared_ptr<const ReleaseAssessment>> m_deeper;
};

} // namespace plateau
