#include "widgets/pages/data/meanings_form.h"

#include "core/io/translation.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/workspace/project.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/theme.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>

namespace plateau {
namespace {

constexpr std::size_t mostMeaningsListed = 300;
constexpr int basisColumn = 4;

QString nameOfBasis(Basis basis)
{
    switch (basis) {
    case Basis::User:
        return MeaningsForm::tr("your answer");
    case Basis::Tracker:
        return MeaningsForm::tr("the tracker");
    case Basis::Vocabulary:
        return MeaningsForm::tr("a known word");
    case Basis::Dates:
        return MeaningsForm::tr("a guess, by dates");
    case Basis::Guess:
        break;
    }
    return MeaningsForm::tr("a guess");
}

/// The ranked values, and then the others of a field that holds nothing but severities.
std::vector<std::string> severitiesInOrder(const Field& field)
{
    std::vector<std::string> values = field.severities();
    for (int value = 0; field.role() != ColumnRole::Labels && value < std::ssize(field.values()); ++value) {
        if (!field.nameOf(value).rank && values.size() < mostMeaningsListed)
            values.push_back(field.values()[value]);
    }
    return values;
}

} // namespace

MeaningsForm::MeaningsForm(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_list(new QTreeWidget),
      m_means(makeMenuButton(tr("It Means"), new QMenu)),
      m_worse(new QToolButton),
      m_milder(new QToolButton)
{
    m_list->setObjectName("meanings");
    m_list->setAccessibleName(tr("Meanings"));
    m_list->setHeaderLabels({tr("Field"), tr("Value"), tr("Records"), tr("Means"), tr("By")});
    m_list->setRootIsDecorated(false);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_means->setObjectName("changeMeaning");
    m_worse->setObjectName("rankWorse");
    m_worse->setText(tr("More Severe"));
    m_milder->setObjectName("rankMilder");
    m_milder->setText(tr("Less Severe"));
    auto* buttons = new QVBoxLayout;
    for (QToolButton* button : {m_means, m_worse, m_milder}) {
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, gridStep / 2, gridStep, 0);
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);

    connect(&project, &Project::readingChanged, this, &MeaningsForm::refresh);
    connect(m_list, &QTreeWidget::currentItemChanged, this, &MeaningsForm::refreshButtons);
    connect(m_means->menu(), &QMenu::aboutToShow, this, &MeaningsForm::fillMenu);
    connect(m_worse, &QToolButton::clicked, this, [this] { moveSeverity(-1); });
    connect(m_milder, &QToolButton::clicked, this, [this] { moveSeverity(1); });
}

void MeaningsForm::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void MeaningsForm::refresh()
{
    const std::optional<Entry> before = chosen() ? std::optional(*chosen()) : std::nullopt;
    const QSignalBlocker blocker(m_list);
    m_list->clear();
    m_entries.clear();
    const Document* document = m_project.current();
    if (isVisible() && document && document->reading.bugs) {
        addTerms(*document->reading.bugs);
        addSeverities(*document->reading.bugs);
        addOtherAnswers(document->dataset.selection.answers);
    }
    for (int row = 0; before && row < std::ssize(m_entries); ++row) {
        if (m_entries[row].field == before->field && m_entries[row].value == before->value)
            m_list->setCurrentItem(m_list->topLevelItem(row));
    }
    refreshButtons();
}

void MeaningsForm::addTerms(const BugList& list)
{
    for (const Term& term : std::span(list.terms).first(std::min(list.terms.size(), mostMeaningsListed))) {
        const bool isStatus = term.role == ColumnRole::Status;
        std::vector<std::string> options{std::string(isStatus ? meaning::open : meaning::bug),
                                         std::string(isStatus ? meaning::closed : meaning::other),
                                         std::string(meaning::rejected)};
        const QString varying = isStatus ? tr("closed if it has a resolved date") : tr("a bug if a label says so");
        addEntry({term.field, term.value, std::move(options)}, term.records,
                 term.means.empty() ? varying : CriteriaWording::meaningName(term.means), nameOfBasis(term.basis));
        if (term.basis == Basis::Guess || term.basis == Basis::Dates)
            m_list->topLevelItem(m_list->topLevelItemCount() - 1)->setIcon(basisColumn, themedIcon("warning"));
    }
}

void MeaningsForm::addSeverities(const BugList& list)
{
    const Field* field = list.fields->severity();
    const std::vector<std::string> values = field ? severitiesInOrder(*field) : std::vector<std::string>();
    const bool isUsersOrder = !list.fields->answers().severityOrder.empty();
    for (std::size_t place = 0; place < values.size(); ++place) {
        const int value = *field->find(values[place]);
        const bool isRanked = field->nameOf(value).rank.has_value();
        std::vector<std::string> others = field->severities();
        std::erase(others, values[place]);
        addEntry({field->name(), values[place], std::move(others), true}, field->rowsWith(value),
                 isRanked ? tr("severity %1 of %2").arg(place + 1).arg(values.size()) : tr("not ranked"),
                 isRanked ? nameOfBasis(isUsersOrder ? Basis::User : Basis::Vocabulary) : QString());
    }
}

void MeaningsForm::addOtherAnswers(const Answers& answers)
{
    for (const Meaning& each : answers.meanings) {
        const bool isListed = std::ranges::any_of(m_entries, [&each](const Entry& entry) {
            return equalButForCase(entry.field, each.field) && equalButForCase(entry.value, each.value);
        });
        if (!isListed)
            addEntry({each.field, each.value}, std::nullopt, CriteriaWording::meaningName(each.means),
                     nameOfBasis(Basis::User));
    }
    for (const Acceptance acceptance : answers.accepted)
        addEntry({.acceptance = acceptance}, std::nullopt, CriteriaWording::name(acceptance), nameOfBasis(Basis::User));
}

void MeaningsForm::addEntry(Entry entry, std::optional<int> records, const QString& means, const QString& basis)
{
    auto* item = new QTreeWidgetItem(m_list, {toQString(excerpt(entry.field)),
                                              entry.acceptance ? QString() : CriteriaWording::fieldValue(entry.value),
                                              records ? CriteriaWording::count(*records) : QString(), means, basis});
    item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
    m_entries.push_back(std::move(entry));
}

const MeaningsForm::Entry* MeaningsForm::chosen() const
{
    const int row = m_list->indexOfTopLevelItem(m_list->currentItem());
    return row >= 0 && row < std::ssize(m_entries) ? &m_entries[row] : nullptr;
}

void MeaningsForm::refreshButtons()
{
    m_means->setEnabled(chosen() != nullptr);
    for (QToolButton* button : {m_worse, m_milder})
        button->setEnabled(chosen() && chosen()->isSeverity);
}

void MeaningsForm::fillMenu()
{
    QMenu* menu = m_means->menu();
    menu->clear();
    if (!chosen())
        return;
    const Entry entry = *chosen();
    for (const std::string& means : entry.options)
        menu->addAction(CriteriaWording::meaningName(means).replace('&', "&&"), this, [this, entry, means] {
            change(tr("Change a Meaning"), [&](Answers& answers) { answers.set({entry.field, entry.value, means}); });
        });
    menu->addSeparator();
    QAction* takeBack = menu->addAction(tr("Take Back My Answer"), this, [this, entry] {
        change(tr("Take Back an Answer"), [&entry](Answers& answers) {
            if (entry.acceptance)
                answers.accepted.erase(*entry.acceptance);
            answers.set({entry.field, entry.value, {}});
        });
    });
    takeBack->setEnabled(entry.acceptance
                         || m_project.current()->dataset.selection.answers.meaningOf(entry.field, entry.value));
}

void MeaningsForm::moveSeverity(int step)
{
    std::vector<std::string> order;
    for (const Entry& entry : m_entries) {
        if (entry.isSeverity)
            order.push_back(entry.value);
    }
    const auto from = std::ranges::find(order, chosen()->value) - order.begin();
    if (from + step < 0 || from + step >= std::ssize(order))
        return;
    std::swap(order[from], order[from + step]);
    change(tr("Order the Severities"), [&order](Answers& answers) { answers.severityOrder = order; });
}

void MeaningsForm::change(const QString& label, const std::function<void(Answers&)>& edit)
{
    if (!m_project.current())
        return;
    Selection selection = m_project.current()->dataset.selection;
    edit(selection.answers);
    m_project.setSelection(std::move(selection), label);
}

} // namespace plateau
