#include "app/report_flows.h"

#include "core/io/translation.h"
#include "widgets/controls/notice.h"
#include "widgets/dialogs/report_dialog.h"
#include "widgets/dialogs/save_dialog.h"

#include <QPrintDialog>
#include <QPrinter>

namespace plateau {
namespace {

FileType fileTypeOf(ReportFormat format)
{
    switch (format) {
    case ReportFormat::Pdf:
        return {ReportFlows::tr("PDF document"), "pdf"};
    case ReportFormat::Html:
        return {ReportFlows::tr("Web page"), "html"};
    case ReportFormat::Workbook:
        return {ReportFlows::tr("Workbook"), "xlsx"};
    }
    return {};
}

} // namespace

ReportFlows::ReportFlows(Workspace& workspace, Notice& notice) : m_workspace(workspace), m_notice(notice)
{
    connect(&m_export, &ReportExport::failed, this,
            [this](const QString& message) { m_notice.display(Notice::Level::Error, message); });
    connect(&m_export, &ReportExport::exported, &notice, &Notice::announceFile);
}

void ReportFlows::exportPdf(PageExample example)
{
    if (!hasAnythingToTell(example))
        return;
    ReportOptions options = ReportOptions::stored();
    options.isForMeeting = isForMeeting(example);
    // There the user sees why, and can mend it.
    if (report::objectionToLogo(options.logoPath))
        preview(example);
    else
        askForPath(ReportFormat::Pdf, [this, options, request = requestWith(example)](const QString& path) {
            m_export.start(request, options, path);
        });
}

void ReportFlows::preview(PageExample example)
{
    if (!hasAnythingToTell(example))
        return;
    auto* dialog = new ReportDialog(m_workspace.project, requestWith(example), m_notice.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ReportDialog::printRequested, this, &ReportFlows::print);
    connect(dialog, &ReportDialog::exportRequested, this, [this](const ReportDraft& draft, ReportFormat format) {
        askForPath(format, [this, draft, format](const QString& path) { m_export.write(draft, format, path); });
    });
    dialog->open();
}

bool ReportFlows::isForMeeting(PageExample example) const
{
    const Document* document = m_workspace.project.current();
    return example == PageExample::None && document && isAboutBacklog(*document);
}

bool ReportFlows::hasAnythingToTell(PageExample example)
{
    const ProjectContent content = requestWith(example).content;
    if (m_workspace.analysis.series() || isForMeeting(PageExample::None) || content.teamOnShow()
        || infoOf(ReportPart::Demonstration).applies(content))
        return true;
    m_notice.display(Notice::Level::Information, tr("The project holds nothing to report on."));
    return false;
}

FindingsRequest ReportFlows::requestWith(PageExample example) const
{
    FindingsRequest request{m_workspace.store.content(), m_workspace.analysis.fits()};
    ProjectContent& content = request.content;
    if (example == PageExample::Staffing)
        content.teamOnShow() = m_workspace.teamPlanner.scenario();
    if (example == PageExample::Release && m_workspace.analysis.series()) {
        Choices choices = content.document().choices();
        choices.scenarios = content.document().scenariosOnOffer();
        content.document().setChoices(std::move(choices));
    }
    return request;
}

void ReportFlows::askForPath(ReportFormat format, const std::function<void(const QString&)>& then)
{
    const Document* document = m_workspace.project.current();
    askWhereToSave(m_notice.window(), format == ReportFormat::Pdf ? tr("Export PDF") : tr("Export the Report"),
                   document ? toQString(document->dataset.name) : tr("team"), {fileTypeOf(format)},
                   [this, then](const QString& path) {
                       m_notice.clear();
                       then(path);
                   });
}

void ReportFlows::print(const std::shared_ptr<const report::Pages>& pages)
{
    const auto printer = std::make_shared<QPrinter>();
    printer->setPageSize(pages->paper());
    printer->setFullPage(true);
    auto* dialog = new QPrintDialog(printer.get(), m_notice.window());
    dialog->setMinMax(1, static_cast<int>(pages->count()));
    // The connection keeps the printer for as long as the dialog lives.
    connect(dialog, &QDialog::finished, dialog, [this, dialog, pages, printer](int answer) {
        if (answer == QDialog::Accepted)
            m_export.print(pages, printer);
        dialog->deleteLater();
    });
    dialog->open();
}

} // namespace plateau
