#include "widgets/pages/overview/criteria_panel.h"

#include "core/io/translation.h"
#include "core/presentation/tables/readiness_tables.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/project.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/table_view.h"
#include "widgets/controls/theme.h"
#include "widgets/dialogs/bug_list_dialog.h"
#include "widgets/dialogs/criterion_dialog.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QMenu>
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
      m_adopt(
          makeButton("adoptCriteria", tr("&Use These"),
                     [this] { change(tr("Use the Example Criteria"), Reach::Product, std::nullopt, std::nullopt); })),
      m_add(makeButton("addCriterion", tr("Add…"), [this] { edit(std::nullopt); })),
      m_edit(makeButton("editCriterion", tr("Edit…"), [this] { edit(chosen()); })),
      m_remove(makeButton("removeCriterion", tr("Remove"), [this] { remove(); })),
      m_more(makeMenuButton(tr("More"), new QMenu))
{
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setMeanings(
        {tr("Double-click a criterion to change it."),
         tr("Click a count to list its bugs."),
         {},
         tr("The day by which the bugs that are open today are as likely as not to be down to the limit."),
         tr("The day by which it is as likely as not to have held, with the bugs that are still to come."),
         tr("The chance that it has held on some day by the release date.")});
    m_more->setObjectName("moreCriteria");
    m_remarks->setObjectName("criteriaRemarks");
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(gridStep / 2);
    buttons->addWidget(m_remarks, 1);
    for (QToolButton* button : {m_adopt, m_add, m_edit, m_remove, m_more})
        buttons->addWidget(button, 0, Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(gridStep / 2);
    layout->addWidget(m_table);
    layout->addLayout(buttons);

    connect(m_table, &QTableWidget::cellClicked, this, &CriteriaPanel::listBugs);
    connect(m_table, &QTableWidget::cellActivated, this, [this](int row, int column) {
        if (chosen() && m_today->criteria[row].kind == CriterionKind::SignOff
            && column != ReadinessTables::CriterionName)
            sign(row);
        else if (column == ReadinessTables::ValueToday)
            listBugs(row, column);
        else if (chosen())
            edit(chosen());
    });
    connect(m_table, &TableView::typed, this, &CriteriaPanel::sign);
    connect(m_more->menu(), &QMenu::aboutToShow, this, &CriteriaPanel::fillMenu);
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
    const QString own =
        m_project.current()->hasOwnCriteria() ? tr("Some criteria were changed for this release alone.") : QString();
    m_remarks->setText(
        m_today->areExamples && !table.rows.empty() ? examples : ReadinessWording::joined(remarks + QStringList{own}));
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
        if (std::ranges::any_of(states, [](const CriterionToday& state) { return !state.value || state.isInDoubt; }))
            colour = theme.warning;
        m_table->item(row, ReadinessTables::HoldsToday)->setForeground(colour);
        const bool isLink =
            !isTotal && m_today->reading.bugs && m_today->criteria[row].countsBugs() && states[0].value > 0;
        m_table->setLink(row, ReadinessTables::ValueToday, isLink);
        const bool isSignOff = !isTotal && m_today->criteria[row].kind == CriterionKind::SignOff;
        const Qt::CheckState tick = states[0].isMet ? Qt::Checked : Qt::Unchecked;
        m_table->item(row, ReadinessTables::CriterionName)
            ->setData(Qt::CheckStateRole, isSignOff ? QVariant(tick) : QVariant());
    }
    m_table->fitColumns();
    m_adopt->setVisible(m_today->areExamples && !m_today->criteria.empty());
    m_add->setEnabled(m_today->criteria.size() < mostCriteria);
    m_edit->setEnabled(chosen().has_value());
    m_remove->setEnabled(chosen().has_value());
    m_more->setVisible(!m_today->areExamples && m_project.current()
                       && (m_project.current()->hasOwnCriteria() || m_project.datasets().size() > 1));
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
        // A refresh, or another data set, may have arrived while the form was open.
        if (today->dataset.name == m_today->dataset.name
            && (today->criteria == m_today->criteria || m_today->areExamples))
            change(place ? tr("Change a Criterion") : tr("Add a Criterion"), dialog->reach(),
                   place ? std::optional(today->criteria[*place]) : std::nullopt, dialog->criterion());
    });
    dialog->open();
}

void CriteriaPanel::remove()
{
    change(tr("Remove a Criterion"), Reach::Product, m_today->criteria.at(*chosen()), std::nullopt);
}

void CriteriaPanel::sign(int row)
{
    if (row >= std::ssize(m_today->criteria) || m_today->criteria[row].kind != CriterionKind::SignOff)
        return;
    const Criterion old = m_today->criteria[row];
    Criterion newer = old;
    newer.isSigned = !old.isSigned;
    change(newer.isSigned ? tr("Sign Off") : tr("Take Back a Sign-Off"), Reach::Release, old, newer);
}

void CriteriaPanel::fillMenu()
{
    QMenu* menu = m_more->menu();
    menu->clear();
    const Document* document = m_project.current();
    if (document && document->hasOwnCriteria())
        menu->addAction(tr("Use the Product's Criteria"), this, [this, product = *document->choices().inherited] {
            m_project.changeTerms(tr("Use the Product's Criteria"), Reach::Release,
                                  [&product](ReleaseTerms& terms) { terms.criteria = product.criteria; });
        });
    for (int index = 0; index < std::ssize(m_project.datasets()); ++index) {
        const QString name = toQString(excerpt(m_project.datasets()[index]->dataset.name)).replace('&', "&&");
        if (index != m_project.currentIndex())
            menu->addAction(tr("Copy the Criteria to “%1”").arg(name), this,
                            [this, index] { m_project.copyCriteriaTo(index); });
    }
}

void CriteriaPanel::change(const QString& label, Reach reach, const std::optional<Criterion>& old,
                           const std::optional<Criterion>& newer)
{
    if (!m_project.current())
        return;
    const std::vector<Criterion> adopted =
        m_today->areExamples && (old || !newer) ? m_today->criteria : std::vector<Criterion>();
    m_project.changeTerms(label, reach, [&](ReleaseTerms& terms) {
        for (const Criterion& example : adopted)
            terms.replace(example, example);
        terms.replace(old, newer);
    });
}

} // namespace plateau
