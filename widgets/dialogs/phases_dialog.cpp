#include "widgets/dialogs/phases_dialog.h"

#include "core/presentation/wording/wording.h"
#include "core/workspace/project.h"
#include "widgets/charts/phase_editor.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/time_field.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace plateau {

PhasesDialog::PhasesDialog(PhaseEditor& editor, QWidget* parent)
    : QDialog(parent),
      m_editor(editor),
      m_list(new QListWidget),
      m_field(new TimeField("dropTime")),
      m_outcome((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    setWindowTitle(tr("Code Drops"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_list->setObjectName("dropList");
    m_list->setAccessibleName(tr("Code Drops"));
    m_field->setAccessibleName(tr("New code after"));
    m_outcome->setObjectName("dropOutcome");
    auto* close = new QDialogButtonBox(QDialogButtonBox::Close);

    auto* form = new QFormLayout(this);
    form->addRow((new PlainLabel(tr("Code drops and milestones show on every chart over time, where you can also drag "
                                    "them. The model “Phases” starts a fresh curve at each.")))
                     ->wrapped());
    form->addRow(tr("New code after"), m_field);
    form->addRow(makeButtons());
    form->addRow(m_list);
    form->addRow(m_outcome);
    form->addRow(close);

    connect(close, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_field, &TimeField::chosen, this, [this](double time) { m_time = time; });
    connect(m_list, &QListWidget::currentRowChanged, this, &PhasesDialog::followSelection);
    connect(&editor, &PhaseEditor::changed, this, &PhasesDialog::refresh);
    connect(&editor.project(), &Project::readingAboutToChange, this, [this] {
        m_editor.disconnect(this);
        reject();
    });
    const Series& series = *editor.project().current()->reading.series;
    showTime(editor.timeAt({.range = {0, series.end}, .unit = {}, .isSeriesTime = true}, series.end / 2));
    refresh();
}

QLayout* PhasesDialog::makeButtons()
{
    auto* row = new QHBoxLayout;
    const auto add = [this, row](const char* name, const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };
    const auto atValidTime = [this](const std::function<void()>& act) {
        return [this, act] {
            m_outcome->setText(m_time > 0 ? QString() : tr("A code drop must lie after the start of the data."));
            act();
        };
    };
    add("dropAdd", tr("&Add"), atValidTime([this] { m_editor.add(m_time); }))->setDefault(true);
    m_needSelection = {
        add("dropMove", tr("&Move Here"), atValidTime([this] { m_editor.move(m_list->currentRow(), m_time); })),
        add("dropRemove", tr("&Remove"), [this] { m_editor.remove(m_list->currentRow()); })};
    add("dropRemoveAll", tr("Remove A&ll"), [this] { m_editor.removeAll(); });
    add("dropFind", tr("&Find Them"), [this] { m_outcome->setText(m_editor.find()); });
    return row;
}

void PhasesDialog::refresh()
{
    const Document* document = m_editor.project().current();
    if (!document || !document->reading.series)
        return;
    const QSignalBlocker blocker(m_list);
    m_outcome->clear();
    m_list->clear();
    for (const double time : m_editor.marks().times()) {
        m_list->addItem(tr("Phase %1: after %2")
                            .arg(m_list->count() + 2)
                            .arg(Wording::timeOrDate(time, *document->reading.series)));
        if (time == m_time)
            m_list->setCurrentRow(m_list->count() - 1);
    }
    followSelection();
}

void PhasesDialog::followSelection()
{
    const int row = m_list->currentRow();
    for (QPushButton* button : m_needSelection)
        button->setEnabled(row >= 0);
    if (row >= 0)
        showTime(m_editor.marks().times().at(row));
}

void PhasesDialog::showTime(double time)
{
    const Series& series = *m_editor.project().current()->reading.series;
    m_time = time;
    m_field->present(time, series, 100 * series.end);
}

} // namespace plateau
