#include "widgets/report/report_export.h"

#include "core/io/output_file.h"
#include "core/io/translation.h"
#include "widgets/report/pdf_writer.h"

namespace plateau {

void ReportExport::start(report::Document document, const QString& path)
{
    cancel();
    m_document = std::make_shared<report::Document>(std::move(document));
    const std::vector<report::Chart*> charts = m_document->charts();
    for (report::Chart* chart : charts) {
        m_queue.post(this, [this, chart, share = 1.0 / charts.size()] {
            chart->draw();
            m_shareDrawn += share;
        });
    }
    m_queue.post(this, [this, path] { write(path); });
    emit stateChanged();
}

std::optional<Activity::State> ReportExport::state() const
{
    if (!m_document)
        return std::nullopt;
    return State{tr("Writing the report"), (m_shareDrawn + (m_job ? m_job->fraction() : 0)) / 2};
}

void ReportExport::cancel()
{
    m_queue.clear();
    m_job.reset();
    m_document.reset();
    m_shareDrawn = 0;
    emit stateChanged();
}

void ReportExport::write(const QString& path)
{
    const auto work = [document = m_document, path](const Progress& progress) {
        const std::optional<QByteArray> pdf = report::toPdf(*document, progress);
        return pdf && progress(1) == Proceed::Continue ? writeFile(path, *pdf) : std::nullopt;
    };
    m_job.emplace(this, work, [this, path](const std::optional<Refusal>& refusal) {
        cancel();
        if (refusal)
            emit failed(translated(refusal->reason));
        else
            emit exported(path);
    });
}

} // namespace plateau
