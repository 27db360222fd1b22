#include "widgets/dialogs/report_dialog.h"

#include "core/io/translation.h"
#include "core/presentation/report/report.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/task_progress_bar.h"
#include "widgets/report/page_preview.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>

namespace plateau {

ReportDialog::ReportDialog(Project& project, FindingsRequest request, QWidget* parent)
    : QDialog(parent),
      m_project(project),
      m_notice(new Notice),
      m_preview(new PagePreview)
{
    setWindowTitle(tr("Report"));
    m_notice->setObjectName("reportNotice");
    auto* layout = new QGridLayout(this);
    layout->addWidget(m_notice, 0, 0, 1, 2);
    layout->addWidget(makeChoices(request.content), 1, 0);
    layout->addWidget(m_preview, 1, 1);
    layout->addLayout(makeButtons(), 2, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 1);
    resize(QSize(1160, 900).boundedTo(screen()->availableSize() - QSize(40, 60)));

    m_delay.setSingleShot(true);
    m_delay.setInterval(250);
    connect(&m_delay, &QTimer::timeout, this, &ReportDialog::refresh);
    m_maker.gather(std::move(request), [this](std::shared_ptr<const Findings> findings) {
        m_findings = std::move(findings);
        refresh();
    });
}

QWidget* ReportDialog::makeChoices(const ProjectContent& content)
{
    const Document* document = m_project.current();
    auto* title = new QLineEdit(document ? toQString(document->choices().reportTitle) : QString());
    title->setObjectName("reportTitle");
    title->setPlaceholderText(Report::usualTitle(document));
    title->setEnabled(document != nullptr);
    connect(title, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_project.setReportTitle(text);
        followChoices();
    });
    auto* author = new QLineEdit(m_options.author);
    author->setObjectName("reportAuthor");
    connect(author, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_options.author = text;
        followChoices();
    });
    auto* paper = new QComboBox;
    paper->setObjectName("reportPaper");
    paper->addItems({tr("A4"), tr("Letter")});
    paper->setCurrentIndex(static_cast<int>(m_options.paper));
    connect(paper, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_options.paper = static_cast<report::Paper>(index);
        followChoices();
    });
    auto* notes = new QPlainTextEdit(document ? toQString(document->choices().notes) : QString());
    notes->setObjectName("reportNotes");
    notes->setTabChangesFocus(true);
    notes->setEnabled(document != nullptr);
    connect(notes, &QPlainTextEdit::textChanged, this, [this, notes] {
        m_project.setNotes(notes->toPlainText());
        followChoices();
    });

    auto* choices = new QWidget;
    choices->setFixedWidth(40 * gridStep);
    auto* form = new QFormLayout(choices);
    form->setContentsMargins(0, 0, gridStep, 0);
    form->addRow(tr("&Title"), title);
    form->addRow(tr("&Author"), author);
    form->addRow(tr("&Logo"), makeLogoChoice());
    form->addRow(tr("Pape&r"), paper);
    form->addRow(tr("&Notes"), notes);
    auto* forMeeting = new QCheckBox(tr("Only the two pages for the &meeting"));
    forMeeting->setObjectName("forMeeting");
    forMeeting->setEnabled(document && isAboutBacklog(*document));
    connect(forMeeting, &QCheckBox::toggled, this, [this](bool isOn) {
        m_options.isForMeeting = isOn;
        followChoices();
    });
    form->addRow(forMeeting);
    form->addRow((new PlainLabel(tr("After the first page")))->emphasised());
    for (const ReportPart part : allReportParts()) {
        const ReportPartInfo info = infoOf(part);
        auto* box = new QCheckBox(translated(info.name));
        box->setObjectName(QStringLiteral("part-") + info.key);
        box->setEnabled(info.applies(content));
        box->setChecked(box->isEnabled() && m_options.parts.contains(part));
        connect(box, &QCheckBox::clicked, this, [this, part](bool isOn) {
            m_options.parts.erase(part);
            if (isOn)
                m_options.parts.insert(part);
            followChoices();
        });
        if (box->isEnabled())
            connect(forMeeting, &QCheckBox::toggled, box, &QWidget::setDisabled);
        form->addRow(box);
    }
    return choices;
}

QWidget* ReportDialog::makeLogoChoice()
{
    auto* path = new QLineEdit(m_options.logoPath);
    path->setObjectName("reportLogo");
    path->setClearButtonEnabled(true);
    path->setAccessibleName(tr("Logo"));
    connect(path, &QLineEdit::textChanged, this, [this](const QString& text) {
        m_options.logoPath = text;
        followChoices();
    });
    auto* choose = new QPushButton(tr("Choose…"));
    choose->setAutoDefault(false);
    connect(choose, &QPushButton::clicked, this, [this, path] {
        auto* dialog = new QFileDialog(this, tr("Logo"), {}, tr("Pictures") + " (*.png *.jpg *.jpeg *.svg)");
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::ExistingFile);
        connect(dialog, &QFileDialog::fileSelected, path, &QLineEdit::setText);
        dialog->open();
    });
    auto* row = new QWidget;
    row->setFocusProxy(path);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(path, 1);
    layout->addWidget(choose);
    return row;
}

QLayout* ReportDialog::makeButtons()
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& request) {
        QPushButton* button = m_outputs.emplace_back(buttons->addButton(text, QDialogButtonBox::ActionRole));
        button->setObjectName(name);
        button->setEnabled(false);
        connect(button, &QPushButton::clicked, this, [this, request] {
            accept();
            request();
        });
    };
    add("printReport", tr("&Print…"), [this] { emit printRequested(m_draft.pages); });
    add("exportWorkbook", tr("Export &Workbook…"), [this] { emit exportRequested(m_draft, ReportFormat::Workbook); });
    add("exportHtml", tr("Export &HTML…"), [this] { emit exportRequested(m_draft, ReportFormat::Html); });
    add("exportReport", tr("&Export PDF…"), [this] { emit exportRequested(m_draft, ReportFormat::Pdf); });
    m_outputs.last()->setDefault(true);
    auto* row = new QHBoxLayout;
    row->addWidget(new TaskProgressBar({&m_maker}));
    row->addWidget(buttons, 1);
    return row;
}

void ReportDialog::followChoices()
{
    m_options.store();
    for (QPushButton* button : m_outputs)
        button->setEnabled(false);
    m_delay.start();
}

void ReportDialog::refresh()
{
    m_delay.stop();
    m_notice->display(Notice::Level::Warning, translated(report::objectionToLogo(m_options.logoPath).value_or(Text())));
    if (!m_findings)
        return;
    auto findings = std::make_shared<Findings>(*m_findings);
    if (!findings->content.datasets.empty() && m_project.current()) {
        Choices choices = findings->content.document().choices();
        choices.reportTitle = m_project.current()->choices().reportTitle;
        choices.notes = m_project.current()->choices().notes;
        findings->content.document().setChoices(std::move(choices));
    }
    m_maker.layOut(findings, m_options,
                   [this, findings, options = m_options](std::shared_ptr<const report::Pages> pages) {
                       m_draft = {findings, options, pages};
                       m_preview->setPages(std::move(pages));
                       for (QPushButton* button : m_outputs)
                           button->setEnabled(!m_delay.isActive());
                   });
}

} // namespace plateau
