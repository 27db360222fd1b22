#include "widgets/report/report_file.h"

#include "core/io/output/output_file.h"
#include "core/io/output/workbook_output.h"
#include "core/presentation/report/report.h"
#include "widgets/report/web_page.h"

namespace plateau {
namespace {

std::optional<QByteArray> bytesOfReport(const ReportDraft& draft, ReportFormat format, const Progress& progress)
{
    if (format == ReportFormat::Pdf)
        return draft.pages->toPdf(progress);
    if (format == ReportFormat::Html)
        return report::toHtml(draft.pages->artwork(), progress);
    const Report report(*draft.findings, draft.options);
    return toXlsx(report.title(), report.sheets(), progress);
}

} // namespace

ReportFormat reportFormatOf(const QString& path)
{
    if (path.endsWith(".html", Qt::CaseInsensitive))
        return ReportFormat::Html;
    return path.endsWith(".xlsx", Qt::CaseInsensitive) ? ReportFormat::Workbook : ReportFormat::Pdf;
}

std::optional<Refusal> writeReportFile(const ReportDraft& draft, ReportFormat format, const QString& path,
                                       const Progress& progress)
{
    try {
        const std::optional<QByteArray> bytes = bytesOfReport(draft, format, progress);
        return bytes && progress(1) == Proceed::Continue ? writeFile(path, *bytes) : std::nullopt;
    } catch (const Refusal& refusal) {
        return refusal;
    } catch (const Cancelled&) {
        return std::nullopt;
    }
}

} // namespace plateau
