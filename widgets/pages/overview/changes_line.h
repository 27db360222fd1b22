#pragma once

#include "core/assessment/since_last_time.h"

#include <QLabel>

namespace plateau {

class TaskQueue;

/// Says what has changed since the last refresh, with links to the bugs and to the earlier refreshes. Hidden before
/// the first.
class ChangesLine : public QLabel {
    Q_OBJECT

public:
    explicit ChangesLine(TaskQueue& queue, QWidget* parent = nullptr);

    /// `document` and `readiness` may be null.
    void present(const Document* document, const ScenarioFindings& judged, const Readiness* readiness);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void follow(const QString& link);

    TaskQueue& m_queue;
    std::optional<SinceLastTime> m_since;
    /// Null unless the data are about a backlog.
    std::shared_ptr<const ReleaseToday> m_today;
};

} // namespace plateau
