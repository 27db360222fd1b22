#include "widgets/dialogs/import_dialog.h"

#include "core/io/translation.h"
#include "core/presentation/charts/data_charts.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/dataset_editor.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/dialogs/raw_table.h"
#include "widgets/dialogs/settings_form.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace plateau {
namespace {

/// Only one column can tell the time, and only one the count; most other roles are single too.
bool areRivals(ColumnRole a, ColumnRole b)
{
    const auto tellsTime = [](ColumnRole role) { return role >= ColumnRole::Time && role <= ColumnRole::PeriodStart; };
    const auto counts = [](ColumnRole role) {
        return role == ColumnRole::Count || role == ColumnRole::CumulativeCount;
    };
    return (tellsTime(a) && tellsTime(b)) || (counts(a) && counts(b))
           || (a == b && !isFurther(a) && a != ColumnRole::Labels);
}

QWidget* titled(const QString& title, const std::vector<QWidget*>& widgets)
{
    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->addWidget((new PlainLabel(title))->emphasised());
    for (QWidget* widget : widgets)
        layout->addWidget(widget, 1);
    return pane;
}

} // namespace

ImportDialog::ImportDialog(std::vector<Source> sources, ImportSettings settings, QWidget* parent)
    : QDialog(parent),
      m_sources(std::move(sources)),
      m_settings(std::move(settings)),
      m_form(new SettingsForm(m_settings)),
      m_raw(new RawTable),
      m_chart(new ChartView(m_queue)),
      m_verdict(new Notice)
{
    setWindowTitle(tr("Import %1").arg(m_sources.front().name));
    m_verdict->setObjectName("importVerdict");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(gridStep);
    layout->addWidget(m_verdict);
    layout->addWidget(m_form);
    layout->addWidget(makePanes(), 1);
    layout->addWidget(buttons);
    resize(1120, 640);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &SettingsForm::columnsChanged, this, [this] { m_settings.roles.clear(); });
    connect(m_form, &SettingsForm::changed, this, &ImportDialog::read);
    connect(m_raw, &RawTable::roleChosen, this, &ImportDialog::chooseRole);
    m_form->focusDateOrder();
    read();
}

QWidget* ImportDialog::makePanes()
{
    auto* parsed = new DatasetEditor(m_preview);
    parsed->setReadOnly();
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(titled(tr("In the file"), {m_raw}));
    splitter->addWidget(titled(tr("As it is read"), {parsed, m_chart}));
    splitter->setSizes({5500, 4500});
    return splitter;
}

void ImportDialog::chooseRole(const std::string& column, std::optional<ColumnRole> role)
{
    std::erase_if(m_settings.roles,
                  [&](const auto& given) { return given.first == column || (role && areRivals(given.second, *role)); });
    if (role)
        m_settings.roles[column] = *role;
    read();
}

void ImportDialog::read()
{
    m_form->writeInto(m_settings);
    m_import->setEnabled(false);
    m_verdict->display(Notice::Level::Information, tr("Reading…"));
    const auto work = [sources = m_sources, settings = m_settings](const Progress& progress) {
        return importOne(sources, settings, progress);
    };
    m_job.emplace(this, work, [this](Import import) {
        m_job.reset();
        present(std::move(import));
    });
}

void ImportDialog::present(Import import)
{
    std::vector<Document> datasets;
    if (auto* imported = std::get_if<Imported>(&import.result))
        datasets.emplace_back(std::move(imported->dataset), std::move(imported->reading));
    m_preview.reset(std::move(datasets), 0);
    const Document* document = m_preview.current();
    m_form->present(import.inspection);
    m_raw->present(import.inspection, m_settings.roles, document ? &document->dataset.layout : nullptr);
    m_chart->setSpec(DataCharts::of(document ? document->reading.series.get() : nullptr, DataChart::Failures));
    m_import->setEnabled(document != nullptr);
    if (const auto* refusal = std::get_if<Refusal>(&import.result)) {
        m_verdict->display(refusal->remedy == Remedy::Question ? Notice::Level::Warning : Notice::Level::Error,
                           translated(refusal->reason));
    } else if (document) {
        const QStringList parts{document->reading.series
                                    ? DataWording::asSentence(DataWording::summary(*document->reading.series))
                                    : translated(*document->reading.insufficientData),
                                DataWording::provenance(document->dataset, document->reading),
                                Wording::sentences(document->dataset.origin.warnings)};
        m_verdict->display(Notice::Level::Information, parts.join(' ').simplified());
    }
}

} // namespace plateau
