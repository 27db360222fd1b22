#include "widgets/pages/overview/criteria_panel.h"

#include "core/presentation/tables/readiness_tables.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/project.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/table_view.h"
#include "widgets/controls/theme.h"
#include "widgets/dialogs/bug_list_dialog.h"
#include "widgets/dialogs/criterion_dialog.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QToolButton>

namespace plateau {
namespace {

constexpr int mostCriteriaRowsShown = 6;

} // namespace

CriteriaPanel::CriteriaPanel(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_table(new TableView("criteria", tr("Release criteria"))),
      m_remarks((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_adopt(makeButton("adoptCriteria", tr("&Use These"),
                         [this] { keep(m_today->criteria, tr("Use the Example Criteria")); })),
      m_add(makeButton("addCriterion", tr("Add…"), [this] { edit(std::nullopt); })),
      m_edit(makeButton("editCriterion", tr("Edit…"), [this] { edit(chosen()); })),
      m_remove(makeButton("removeCriterion", tr("Remove"), [this] { remove(); }))
{
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setMeanings({tr("Double-click a criterion to change it."),
                          tr("Click a count to list its bugs."),
                          {},
                          tr("The chance that it holds on the release date. That of all together comes from the same "
                             "simulated futures."),
                          tr("The first day on which it holds with this chance."),
                          tr("The first day on which it holds with this chance.")});
    m_remarks->setObjectName("criteriaRemarks");
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(gridStep / 2);
    buttons->addWidget(m_remarks, 1);
    for (QToolButton* button : {m_adopt, m_add, m_edit, m_remove})
        buttons->addWidget(button, 0, Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(gridStep / 2);
    layout->addWidget(m_table);
    layout->addLayout(buttons);

    connect(m_table, &QTableWidget::cellClicked, this, &CriteriaPanel::listBugs);
    connect(m_table, &QTableWidget::cellActivated, this, [this](int row, int column) {
        if (column == ReadinessTables::ValueToday)
            listBugs(row, column);
        else if (chosen() && m_add->isEnabled())
            edit(chosen());
    });
    connect(m_table, &QTableWidget::itemSelectionChanged, this, &CriteriaPanel::decorate);
}

void CriteriaPanel::present(const Readiness& readiness, const QStringList& remarks)
{
    m_today = readiness.today;
    const TextTable table = ReadinessTables::criteria(readiness);
    m_table->present(table);
    m_table->setVisible(!table.rows.empty());
    m_table->setFixedHeight(m_table->heightFor(std::min(static_cast<int>(table.rows.size()), mostCriteriaRowsShown)));
    const QString examples = tr("These are examples, and give no verdict. Use them as they are, or change one.");
    m_remarks->setText(m_today->areExamples && !table.rows.empty() ? examples : ReadinessWording::joined(remarks));
    decorate();
}

void CriteriaPanel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange && m_today)
        decorate();
    QWidget::changeEvent(event);
}

QToolButton* CriteriaPanel::makeButton(const char* name, const QString& text, const std::function<void()>& act)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    connect(button, &QToolButton::clicked, this, act);
    return button;
}

void CriteriaPanel::decorate()
{
    const Theme theme(palette());
    const QSignalBlocker blocker(m_table);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const bool isTotal = row == std::ssize(m_today->states);
        const std::span<const CriterionToday> states =
            isTotal ? std::span(m_today->states) : std::span(m_today->states).subspan(row, 1);
        QFont font = m_table->font();
        font.setBold(isTotal);
        for (int column = 0; column < m_table->columnCount(); ++column)
            m_table->item(row, column)->setFont(font);
        QColor colour = std::ranges::all_of(states, &CriterionToday::isMet) ? theme.success() : theme.error;
        if (std::ranges::any_of(states, [](const CriterionToday& state) { return !state.value; }))
            colour = theme.warning;
        m_table->item(row, ReadinessTables::HoldsToday)->setForeground(colour);
        const bool isLink =
            !isTotal && m_today->reading.bugs && m_today->criteria[row].countsBugs() && states[0].value > 0;
        m_table->setLink(row, ReadinessTables::ValueToday, isLink);
    }
    m_table->fitColumns();
    // A scenario is kept on the clock of a series.
    const bool canChange = m_today->reading.series != nullptr;
    m_adopt->setVisible(m_today->areExamples && !m_today->criteria.empty());
    m_adopt->setEnabled(canChange);
    m_add->setEnabled(canChange && m_today->criteria.size() < mostCriteria);
    m_edit->setEnabled(canChange && chosen());
    m_remove->setEnabled(canChange && chosen());
}

std::optional<std::size_t> CriteriaPanel::chosen() const
{
    const int row = m_table->selectedItems().isEmpty() ? -1 : m_table->currentRow();
    return row >= 0 && row < std::ssize(m_today->criteria) ? std::optional<std::size_t>(row) : std::nullopt;
}

void CriteriaPanel::listBugs(int row, int column)
{
    if (!m_table->isLink(row, column))
        return;
    const Criterion& criterion = m_today->criteria.at(row);
    BugListDialog::display(this, CriteriaWording::name(criterion), m_today, m_today->states.at(row).bugs->counted);
}

void CriteriaPanel::edit(std::optional<std::size_t> place)
{
    Criterion fresh;
    const Field* severity = m_today->reading.bugs ? m_today->reading.bugs->fields->severity() : nullptr;
    if (severity && severity->severities().size() > 1)
        fresh.where = {{severity->name(), {severity->severities().front()}}};
    auto* dialog = new CriterionDialog(m_today, place ? m_today->criteria[*place] : fresh, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog, place, today = m_today] {
        // A refresh may have arrived while the form was open.
        if (today->criteria != m_today->criteria && !m_today->areExamples)
            return;
        // A criterion that is added takes the examples' place.
        std::vector<Criterion> criteria = place || !today->areExamples ? today->criteria : std::vector<Criterion>();
        if (place)
            criteria[*place] = dialog->criterion();
        else
            criteria.push_back(dialog->criterion());
        keep(std::move(criteria), place ? tr("Change a Criterion") : tr("Add a Criterion"));
    });
    dialog->open();
}

void CriteriaPanel::remove()
{
    std::vector<Criterion> criteria = m_today->criteria;
    criteria.erase(criteria.begin() + static_cast<std::ptrdiff_t>(*chosen()));
    keep(std::move(criteria), tr("Remove a Criterion"));
}

void CriteriaPanel::keep(std::vector<Criterion> criteria, const QString& label)
{
    if (!m_project.current() || !m_project.current()->reading.series)
        return;
    ReleaseScenario scenario = m_project.current()->scenario();
    scenario.criteria = std::move(criteria);
    m_project.setScenario(scenario, label);
}

} // namespace plateau
