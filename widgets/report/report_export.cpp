#include "widgets/report/report_export.h"

#include "core/io/translation.h"
#include "core/presentation/report/report.h"

#include <QPrinter>

namespace plateau {

template <typename Work, typename Done>
void ReportExport::run(const QString& label, Work work, Done done)
{
    m_queue.clear();
    m_label = label;
    m_job.emplace(this, std::move(work), [this, done = std::move(done)](auto result) {
        m_job.reset();
        m_label.clear();
        done(std::move(result));
        emit stateChanged();
    });
    emit stateChanged();
}

void ReportExport::start(FindingsRequest request, const ReportOptions& options, const QString& path)
{
    request.wantsBacktest = options.parts.contains(ReportPart::Backtest);
    if (options.isForMeeting)
        request.narrowToMeeting();
    if (!options.parts.contains(ReportPart::Staffing) && !request.content.datasets.empty())
        request.content.teamOnShow().reset();
    gather(std::move(request), [this, options, path](const std::shared_ptr<const Findings>& findings) {
        layOut(findings, options, [this, findings, options, path](std::shared_ptr<const report::Pages> pages) {
            write({findings, options, std::move(pages)}, ReportFormat::Pdf, path);
        });
    });
}

void ReportExport::gather(FindingsRequest request, Then<Findings> then)
{
    request.threads = Job::pool().maxThreadCount();
    run(tr("Working out the report"), std::bind_front(gatherFindings, std::move(request)),
        [then = std::move(then)](std::optional<Findings> findings) {
            then(std::make_shared<const Findings>(std::move(*findings)));
        });
}

void ReportExport::layOut(std::shared_ptr<const Findings> findings, const ReportOptions& options,
                          Then<report::Pages> then)
{
    const QString label = tr("Drawing the report");
    const auto compose = [findings = std::move(findings), options](const Progress&) {
        return std::make_shared<report::Artwork>(Report(*findings, options).compose());
    };
    run(label, compose, [this, label, then = std::move(then)](const std::shared_ptr<report::Artwork>& artwork) {
        m_label = label;
        m_shareDrawn = 0;
        const std::vector<const report::Chart*> charts = artwork->contents().charts();
        for (const report::Chart* chart : charts) {
            m_queue.post(this, [this, artwork, chart, share = 1.0 / charts.size()] {
                artwork->draw(*chart);
                m_shareDrawn += share;
            });
        }
        m_queue.post(this, [this, label, artwork, then] {
            run(
                label, [artwork](const Progress&) { return std::make_shared<const report::Pages>(artwork); }, then);
        });
    });
}

void ReportExport::write(ReportDraft draft, ReportFormat format, const QString& path)
{
    const auto work = [draft = std::move(draft), format, path](const Progress& progress) {
        return writeReportFile(draft, format, path, progress);
    };
    run(tr("Writing the report"), work, [this, path](const std::optional<Refusal>& refusal) {
        if (refusal)
            emit failed(translated(refusal->reason));
        else
            emit exported(path);
    });
}

void ReportExport::print(std::shared_ptr<const report::Pages> pages, std::shared_ptr<QPrinter> printer)
{
    const auto work = [pages = std::move(pages), printer = std::move(printer)](const Progress& progress) {
        return pages->print(*printer, progress);
    };
    run(tr("Printing the report"), work, [this](bool isPrinted) {
        if (!isPrinted)
            emit failed(tr("The printer did not take the report."));
    });
}

std::optional<BackgroundTask::State> ReportExport::state() const
{
    return m_label.isEmpty() ? std::nullopt : std::optional(State{m_label, m_job ? m_job->fraction() : m_shareDrawn});
}

void ReportExport::cancel()
{
    m_queue.clear();
    m_job.reset();
    m_label.clear();
    emit stateChanged();
}

} // namespace plateau
