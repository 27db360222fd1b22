#include "widgets/pages/data/filter_form.h"

#include "core/io/keys.h"
#include "core/io/selection_input.h"
#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QListWidget>
#include <QToolButton>

namespace plateau {
namespace {

QString nameOfRule(Rule rule)
{
    switch (rule) {
    case Rule::PullRequests:
        return FilterForm::tr("Pull requests");
    case Rule::NotDefects:
        return FilterForm::tr("Not marked as defects");
    case Rule::Enhancements:
        return FilterForm::tr("Enhancements");
    case Rule::Rejected:
        return FilterForm::tr("Duplicate or rejected");
    case Rule::BelowError:
        return FilterForm::tr("Below the error level");
    case Rule::Repeats:
        return FilterForm::tr("Repeats of a message");
    }
    return {};
}

constexpr std::size_t mostValues = 300;

const Filter* filterOn(const Selection& selection, const std::string& field)
{
    const auto found = std::ranges::find_if(selection.filters,
                                            [&](const Filter& filter) { return equalButForCase(filter.field, field); });
    return found == selection.filters.end() ? nullptr : &*found;
}

} // namespace

FilterForm::FilterForm(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_rulePane(makeRules()),
      m_field(new QComboBox),
      m_values(new QListWidget),
      m_clear(new QToolButton)
{
    m_field->setObjectName("filterField");
    m_field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_values->setObjectName("filterValues");
    m_values->setAccessibleName(tr("Values to keep"));
    m_values->setToolTip(tr("Tick the values to keep. With none ticked, all are kept."));
    m_values->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_values->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_clear->setText(tr("Clear All"));
    auto* label = new PlainLabel(tr("Keep o&nly"));
    label->setBuddy(m_field);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(gridStep, gridStep, gridStep, gridStep);
    layout->addWidget(m_rulePane, 0, 0, 2, 1);
    layout->addWidget(label, 0, 1);
    layout->addWidget(m_field, 0, 2);
    layout->addWidget(m_clear, 0, 3);
    layout->addWidget(m_values, 1, 1, 1, 3);
    layout->setColumnStretch(2, 1);

    connect(&project, &Project::tableReset, this, &FilterForm::listFields);
    connect(&project, &Project::rowsChanged, this, &FilterForm::listValues);
    connect(&project, &Project::readingChanged, this, &FilterForm::refresh);
    connect(m_field, &QComboBox::currentIndexChanged, this, [this] {
        listValues();
        refresh();
    });
    connect(m_values, &QListWidget::itemChanged, this, &FilterForm::applyTicks);
    connect(m_clear, &QToolButton::clicked, this, [this] {
        Selection selection = m_project.current()->dataset.selection;
        selection.filters.clear();
        m_project.setSelection(std::move(selection), tr("Clear the Filters"));
    });
}

void FilterForm::showEvent(QShowEvent* /*event*/)
{
    listValues();
    refresh();
}

QWidget* FilterForm::makeRules()
{
    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins(0, gridStep / 2, gridStep, 0);
    layout->addWidget(new PlainLabel(tr("Leave out")));
    for (const Rule rule : allRules) {
        QCheckBox* box = m_rules[rule] = new QCheckBox(nameOfRule(rule));
        box->setObjectName("rule-" + keyOf(rule));
        layout->addWidget(box);
        connect(box, &QCheckBox::clicked, this, [this, rule](bool leavesOut) {
            Selection selection = m_project.current()->dataset.selection;
            selection.rules.erase(rule);
            if (leavesOut)
                selection.rules.insert(rule);
            m_project.setSelection(std::move(selection), tr("Change What Is Left Out"));
        });
    }
    layout->addStretch();
    return pane;
}

void FilterForm::listFields()
{
    const QSignalBlocker blocker(m_field);
    m_field->clear();
    m_counting.reset();
    if (!m_project.current())
        return;
    const Dataset& dataset = m_project.current()->dataset;
    std::pair best(-1, 0);
    for (const Column& column : dataset.layout.columns) {
        const bool isField = column.role == ColumnRole::Other
                             || (column.role > ColumnRole::Key && column.role != ColumnRole::PullRequest
                                 && column.role != ColumnRole::LeftOut);
        if (!isField || column.name.empty() || m_field->findData(toQString(column.name)) >= 0)
            continue;
        const int interest = filterOn(dataset.selection, column.name)
                                 ? 3
                                 : (column.role == ColumnRole::Severity ? 2 : 0)
                                       + (column.role >= ColumnRole::Type && column.role <= ColumnRole::Level ? 1 : 0);
        best = std::max(best, {interest, -m_field->count()});
        m_field->addItem(toQString(excerpt(column.name)), toQString(column.name));
    }
    m_field->setCurrentIndex(-best.second);
    listValues();
}

void FilterForm::listValues()
{
    const QSignalBlocker blocker(m_values);
    m_values->clear();
    m_counting.reset();
    // Counting takes a while in a long table, so it waits until someone looks.
    if (m_field->count() == 0 || !isVisible())
        return;
    const Dataset& dataset = m_project.current()->dataset;
    if (!isLong(dataset.table)) {
        showValues(valuesOfField(dataset, field(), mostValues));
        return;
    }
    const auto count = [dataset, name = field()](const Progress&) { return valuesOfField(dataset, name, mostValues); };
    m_counting.emplace(this, count, [this](const std::vector<FieldValue>& values) {
        showValues(values);
        refresh();
    });
}

void FilterForm::showValues(const std::vector<FieldValue>& values)
{
    const QSignalBlocker blocker(m_values);
    for (const FieldValue& value : values) {
        const QString name = value.value.empty() ? tr("(empty)") : toQString(excerpt(value.value));
        auto* item = new QListWidgetItem(tr("%1 (%2)").arg(name, Wording::number(value.rows)), m_values);
        item->setData(Qt::UserRole, toQString(value.value));
    }
}

void FilterForm::refresh()
{
    const Document* document = m_project.current();
    if (!document)
        return;
    const Selection& selection = document->dataset.selection;
    for (const auto& entry : m_rules) {
        entry.second->setVisible(document->reading.applicableRules.contains(entry.first));
        entry.second->setChecked(selection.rules.contains(entry.first));
    }
    m_rulePane->setVisible(!document->reading.applicableRules.empty());
    m_field->setEnabled(m_field->count() > 0);
    m_clear->setEnabled(!selection.filters.empty());
    for (int i = 0; i < m_field->count(); ++i)
        m_field->setItemIcon(i, filterOn(selection, m_field->itemData(i).toString().toStdString()) ? themedIcon("check")
                                                                                                   : QIcon());

    const QSignalBlocker blocker(m_values);
    const Filter* filter = filterOn(selection, field());
    for (int i = 0; i < m_values->count(); ++i) {
        const std::string value = m_values->item(i)->data(Qt::UserRole).toString().toStdString();
        m_values->item(i)->setCheckState(filter && std::ranges::count(filter->values, value) > 0 ? Qt::Checked
                                                                                                 : Qt::Unchecked);
    }
}

void FilterForm::applyTicks()
{
    Filter filter{field(), {}};
    for (int i = 0; i < m_values->count(); ++i) {
        if (m_values->item(i)->checkState() == Qt::Checked)
            filter.values.push_back(m_values->item(i)->data(Qt::UserRole).toString().toStdString());
    }
    Selection selection = m_project.current()->dataset.selection;
    std::erase_if(selection.filters, [&](const Filter& old) { return equalButForCase(old.field, filter.field); });
    if (!filter.values.empty())
        selection.filters.push_back(filter);
    m_project.setSelection(std::move(selection), tr("Filter by %1").arg(m_field->currentText()));
}

std::string FilterForm::field() const
{
    return m_field->currentData().toString().toStdString();
}

} // namespace plateau
