#include "widgets/dialogs/criterion_dialog.h"

#include "core/io/translation.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "widgets/controls/labels.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace plateau {

CriterionDialog::CriterionDialog(std::shared_ptr<const ReleaseToday> today, const Criterion& criterion, QWidget* parent)
    : QDialog(parent->window()),
      m_today(std::move(today)),
      m_original(criterion),
      m_form(new QFormLayout),
      m_kind(new QComboBox),
      m_limit(new QSpinBox),
      m_share(new QDoubleSpinBox),
      m_days(new QSpinBox),
      m_field(new QComboBox),
      m_values(new QListWidget),
      m_result((new PlainLabel)->wrapped())
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Release Criterion"));
    for (const CriterionKind kind : allCriterionKinds)
        m_kind->addItem(CriteriaWording::name(kind));
    m_kind->setCurrentIndex(static_cast<int>(criterion.kind));
    m_limit->setRange(0, 1'000'000'000);
    m_limit->setValue(criterion.countsBugs() ? static_cast<int>(criterion.limit) : 0);
    m_share->setRange(0, 100);
    m_share->setDecimals(1);
    m_share->setSuffix(QStringLiteral(" %"));
    m_share->setValue(criterion.countsBugs() ? 95 : 100 * criterion.limit);
    m_days->setRange(1, longestCriterionWindow);
    m_days->setValue(criterion.days);
    m_field->addItem(tr("(all bugs)"), QString());
    std::vector<std::string> fields = m_today->splitFields;
    if (!criterion.where.empty() && std::ranges::count(fields, criterion.where.front().field) == 0)
        fields.push_back(criterion.where.front().field);
    for (const std::string& field : fields)
        m_field->addItem(CriteriaWording::fieldValue(field), toQString(field));
    m_field->setCurrentIndex(criterion.where.empty() ? 0 : m_field->findData(toQString(criterion.where.front().field)));

    const auto addRow = [this](const char* name, const QString& label, QWidget* field) {
        field->setObjectName(name);
        m_form->addRow(label, field);
    };
    addRow("criterionKind", tr("&Count"), m_kind);
    addRow("criterionLimit", tr("At &most"), m_limit);
    addRow("criterionShare", tr("At &least"), m_share);
    addRow("criterionDays", tr("In the last &days"), m_days);
    addRow("criterionField", tr("Only by &field"), m_field);
    addRow("criterionValues", tr("With one &of"), m_values);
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
    resize(440, 400);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &CriterionDialog::refresh);
    connect(m_limit, &QSpinBox::valueChanged, this, &CriterionDialog::refresh);
    connect(m_share, &QDoubleSpinBox::valueChanged, this, &CriterionDialog::refresh);
    connect(m_days, &QSpinBox::valueChanged, this, &CriterionDialog::refresh);
    connect(m_field, &QComboBox::currentIndexChanged, this, &CriterionDialog::offerValues);
    connect(m_values, &QListWidget::itemChanged, this, &CriterionDialog::refresh);
    offerValues();
}

Criterion CriterionDialog::criterion() const
{
    Criterion typed{allCriterionKinds.at(m_kind->currentIndex())};
    typed.limit = typed.countsBugs() ? m_limit->value() : std::round(10 * m_share->value()) / 1000;
    if (typed.kind == CriterionKind::New)
        typed.days = m_days->value();
    if (!typed.countsBugs() || m_field->currentIndex() == 0)
        return typed;
    Filter filter{m_field->currentData().toString().toStdString(), {}};
    for (int row = 0; row < m_values->count(); ++row) {
        if (m_values->item(row)->checkState() == Qt::Checked)
            filter.values.push_back(m_values->item(row)->data(Qt::UserRole).toString().toStdString());
    }
    for (std::size_t i = 1; i < m_original.where.size(); ++i) {
        if (m_original.where[i].field != filter.field)
            typed.where.push_back(m_original.where[i]);
    }
    typed.where.insert(std::ranges::lower_bound(typed.where, filter.field, {}, &Filter::field), filter);
    return typed;
}

void CriterionDialog::offerValues()
{
    const std::string name = m_field->currentData().toString().toStdString();
    const Field* field = m_today->reading.bugs ? m_today->reading.bugs->fields->named(name) : nullptr;
    std::vector<std::string> values = field ? field->values() : std::vector<std::string>();
    const auto before = std::ranges::find(m_original.where, name, &Filter::field);
    const std::vector<std::string> ticked =
        before == m_original.where.end() ? std::vector<std::string>() : before->values;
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
    m_form->setRowVisible(m_limit, typed.countsBugs());
    m_form->setRowVisible(m_share, !typed.countsBugs());
    m_form->setRowVisible(m_days, typed.kind == CriterionKind::New);
    m_form->setRowVisible(m_field, typed.countsBugs() && m_field->count() > 1);
    m_form->setRowVisible(m_values, !typed.where.empty());

    const bool isComplete =
        std::ranges::none_of(typed.where, [](const Filter& filter) { return filter.values.empty(); });
    m_accept->setEnabled(isComplete);
    if (!isComplete) {
        m_result->setText(tr("Tick at least one value."));
        return;
    }
    const CriterionToday state = criteriaToday({typed}, m_today->dataset, m_today->reading, m_today->context).front();
    const QString standing = (state.isMet ? tr("It holds today, at %1.") : tr("It does not hold today, at %1."))
                                 .arg(CriteriaWording::value(typed, state.value));
    m_result->setText(ReadinessWording::joined({state.value ? standing : QString(), translated(state.remark)}));
}

} // namespace plateau
