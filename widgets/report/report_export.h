#pragma once

#include "core/presentation/report/report_options.h"
#include "core/workspace/background_task.h"
#include "core/workspace/findings.h"
#include "core/workspace/job.h"
#include "widgets/charts/task_queue.h"
#include "widgets/report/report_file.h"

class QPrinter;

namespace plateau {

/// Makes a report while the window stays live: its charts are drawn a few at a time on the interface thread, and all
/// else is done on a worker. Each step takes the place of any that is under way.
class ReportExport : public BackgroundTask {
    Q_OBJECT

public:
    template <typename Result>
    using Then = std::function<void(std::shared_ptr<const Result>)>;

    using BackgroundTask::BackgroundTask;

    /// Runs all three steps, for a PDF.
    void start(FindingsRequest request, const ReportOptions& options, const QString& path);

    void gather(FindingsRequest request, Then<Findings> then);
    void layOut(std::shared_ptr<const Findings> findings, const ReportOptions& options, Then<report::Pages> then);
    void write(ReportDraft draft, ReportFormat format, const QString& path);
    void print(std::shared_ptr<const report::Pages> pages, std::shared_ptr<QPrinter> printer);

    std::optional<State> state() const override;
    void cancel() override;

signals:
    void exported(const QString& path);
    /// Any earlier file is intact.
    void failed(const QString& message);

private:
    template <typename Work, typename Done>
    void run(const QString& label, Work work, Done done);

    /// Empty when idle.
    QString m_label;
    double m_shareDrawn = 0;
    TaskQueue m_queue;
    std::optional<Job> m_job;
};

} // namespace plateau
