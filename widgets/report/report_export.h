#pragma once

#include "core/workspace/activity.h"
#include "core/workspace/job.h"
#include "widgets/charts/task_queue.h"
#include "widgets/report/document.h"

namespace plateau {

/// Writes a report while the window stays live: its charts are drawn a few at a time on the interface
/// thread, and the pages and the file are made on a worker.
class ReportExport : public Activity {
    Q_OBJECT

public:
    using Activity::Activity;

    /// Takes the place of any export under way.
    void start(report::Document document, const QString& path);

    std::optional<State> state() const override;
    void cancel() override;

signals:
    void exported(const QString& path);
    /// Any earlier file is intact.
    void failed(const QString& message);

private:
    void write(const QString& path);

    std::shared_ptr<report::Document> m_document;
    double m_shareDrawn = 0;
    TaskQueue m_queue;
    std::optional<Job> m_job;
};

} // namespace plateau
