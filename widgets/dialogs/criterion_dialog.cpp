#include "widgets/dialogs/criterion_dialog.h"

#include "core/io/translation.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "widgets/controls/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace plateau {

CriterionDialog::CriterionDialog(std::shared_ptr<const ReleaseToday> today, const Criterion& criterion, QWidget* parent)
    : QDialog(parent->window()),
      m_today(std::move(today)),
      m_original(criterion),
      m_where(criterion.where),
      m_form(new QFormLayout),
      m_kind(new QComboBox),
      m_limit(new QSpinBox),
      m_share(new QDoubleSpinBox),
      m_days(new QSpinBox),
      m_field(new QComboBox),
      m_values(new QListWidget),
      m_name(new QLineEdit(toQString(criterion.name))),
      m_carriedOver(new QCheckBox(tr("Also count bugs from &earlier releases"))),
      m_onlyThisRelease(new QCheckBox(tr("For this &release alone"))),
      m_countsCarriedOver(criterion.carriedOver),
      m_result((new PlainLabel)->wrapped())
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Release Criterion"));
    for (const CriterionKind kind : allCriterionKinds)
        m_kind->addItem(CriteriaWording::name(kind));
    m_kind->setCurrentIndex(static_cast<int>(criterion.kind));
    m_limit->setRange(0, 1'000'000'000);
    m_limit->setValue(criterion.countsTests() ? 0 : static_cast<int>(criterion.limit));
    m_share->setRange(0, 100);
    m_share->setDecimals(1);
    m_share->setSuffix(QStringLiteral(" %"));
    m_share->setValue(criterion.countsTests() ? 100 * criterion.limit : 95);
    m_days->setRange(1, longestCriterionWindow);
    m_days->setValue(criterion.days);
    m_name->setPlaceholderText(tr("Such as: Security review"));
    std::vector<std::string> fields = m_today->splitFields;
    for (const Filter& filter : criterion.where) {
        if (std::ranges::count(fields, filter.field) == 0)
            fields.push_back(filter.field);
    }
    for (const std::string& field : fields)
        m_field->addItem(CriteriaWording::fieldValue(field), toQString(field));
    m_field->setCurrentIndex(criterion.where.empty() ? 0 : m_field->findData(toQString(criterion.where.front().field)));

    const auto addRow = [this](const char* name, const QString& label, QWidget* field) {
        field->setObjectName(name);
        m_form->addRow(label, field);
    };
    addRow("criterionKind", tr("&Kind"), m_kind);
    addRow("criterionName", tr("&Name"), m_name);
    addRow("criterionLimit", tr("At &most"), m_limit);
    addRow("criterionShare", tr("At &least"), m_share);
    addRow("criterionDays", tr("In the last &days"), m_days);
    addRow("criterionField", tr("Only by &field"), m_field);
    addRow("criterionValues", tr("With one &of"), m_values);
    m_values->setToolTip(tr("Tick values in as many fields as you like. With none ticked, all bugs count."));
    addRow("criterionCarriedOver", {}, m_carriedOver);
    addRow("criterionOnlyThisRelease", {}, m_onlyThisRelease);
    m_result->setObjectName("criterionResult");
    m_result->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_result->setAlignment(Qt::AlignBottom);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_accept->setObjectName("acceptCriterion");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_form);
    layout->addStretch();
    layout->addWidget(m_result);
    layout->addWidget(buttons);
    resize(460, 480);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &CriterionDialog::refresh);
    connect(m_limit, &QSpinBox::valueChanged, this, &CriterionDialog::refresh);
    connect(m_share, &QDoubleSpinBox::valueChanged, this, &CriterionDialog::refresh);
    connect(m_days, &QSpinBox::valueChanged, this, &CriterionDialog::refresh);
    connect(m_field, &QComboBox::currentIndexChanged, this, &CriterionDialog::offerValues);
    connect(m_values, &QListWidget::itemChanged, this, &CriterionDialog::takeTicks);
    connect(m_name, &QLineEdit::textChanged, this, &CriterionDialog::refresh);
    connect(m_carriedOver, &QCheckBox::clicked, this, [this](bool counts) {
        m_countsCarriedOver = counts;
        refresh();
    });
    offerValues();
}

Criterion CriterionDialog::criterion() const
{
    Criterion typed{allCriterionKinds.at(m_kind->currentIndex())};
    if (typed.kind == CriterionKind::SignOff) {
        typed.name = m_name->text().trimmed().toStdString();
        typed.isSigned = m_original.isSigned && typed.name == m_original.name;
        return typed;
    }
    typed.limit = typed.countsTests() ? std::round(10 * m_share->value()) / 1000 : m_limit->value();
    if (typed.kind == CriterionKind::New)
        typed.days = m_days->value();
    if (typed.countsBugs()) {
        typed.where = m_where;
        typed.carriedOver = m_countsCarriedOver;
    }
    return typed;
}

Reach CriterionDialog::reach() const
{
    return m_onlyThisRelease->isChecked() ? Reach::Release : Reach::Product;
}

void CriterionDialog::takeTicks()
{
    Filter filter{m_field->currentData().toString().toStdString(), {}};
    for (int row = 0; row < m_values->count(); ++row) {
        if (m_values->item(row)->checkState() == Qt::Checked)
            filter.values.push_back(m_values->item(row)->data(Qt::UserRole).toString().toStdString());
    }
    std::erase_if(m_where, [&filter](const Filter& each) { return each.field == filter.field; });
    if (!filter.values.empty())
        m_where.insert(std::ranges::lower_bound(m_where, filter.field, {}, &Filter::field), filter);
    refresh();
}

void CriterionDialog::offerValues()
{
    const std::string name = m_field->currentData().toString().toStdString();
    const Field* field = m_today->reading.bugs ? m_today->reading.bugs->fields->named(name) : nullptr;
    std::vector<std::string> values = field ? field->values() : std::vector<std::string>();
    const auto before = std::ranges::find(m_where, name, &Filter::field);
    const std::vector<std::string> ticked = before == m_where.end() ? std::vector<std::string>() : before->values;
    std::ranges::copy_if(ticked, std::back_inserter(values), [&field](const std::string& value) {
        return !value.empty() && !(field && field->find(value));
    });
    std::ranges::sort(values);
    if (field && field->gradesSeverity())
        std::ranges::stable_sort(values, {}, [field](const std::string& value) {
            return field->find(value) ? field->rankOf(*field->find(value)) : 0;
        });
    values.emplace_back();

    m_values->clear();
    for (const std::string& value : values) {
        auto* item = new QListWidgetItem(CriteriaWording::fieldValue(value));
        item->setData(Qt::UserRole, toQString(value));
        const bool isTicked =
            std::ranges::any_of(ticked, [&value](const std::string& each) { return equalButForCase(each, value); });
        item->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
        m_values->addItem(item);
    }
    refresh();
}

void CriterionDialog::refresh()
{
    const Criterion typed = criterion();
    const bool isSignOff = typed.kind == CriterionKind::SignOff;
    const bool hasFields = typed.countsBugs() && m_field->count() > 0;
    const BugList* list = m_today->reading.bugs.get();
    m_form->setRowVisible(m_name, isSignOff);
    m_form->setRowVisible(m_limit, !typed.countsTests() && !isSignOff);
    m_form->setRowVisible(m_share, typed.countsTests());
    m_form->setRowVisible(m_days, typed.kind == CriterionKind::New);
    m_form->setRowVisible(m_field, hasFields);
    m_form->setRowVisible(m_values, hasFields);
    m_form->setRowVisible(m_carriedOver, typed.countsBugs() && list && list->chosen);
    m_form->setRowVisible(m_onlyThisRelease, !m_today->release.empty());
    m_carriedOver->setChecked(typed.countsCarriedOver());
    m_accept->setEnabled(!isSignOff || !typed.name.empty());
    if (isSignOff) {
        m_result->setText(
            tr("Tick it in the list of criteria once it is signed. Each release needs its own signature."));
        return;
    }
    const CriterionToday state = criteriaToday({typed}, m_today->dataset, m_today->reading, m_today->context).front();
    const QString standing = (state.isMet ? tr("It holds today, at %1.") : tr("It does not hold today, at %1."))
                                 .arg(CriteriaWording::value(typed, state.value));
    m_result->setText(CriteriaWording::name(typed) + '\n'
                      + ReadinessWording::joined({state.value ? standing : QString(), translated(state.remark)}));
}

} // namespace plateau
