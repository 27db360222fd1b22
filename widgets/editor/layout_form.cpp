#include "widgets/editor/layout_form.h"

#include "core/data/number.h"
#include "widgets/number_field.h"
#include "widgets/wording.h"

#include <QComboBox>
#include <QFormLayout>

namespace plateau {

LayoutForm::LayoutForm(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_form(new QFormLayout(this)),
      m_unit(new QComboBox),
      m_timeRole(new QComboBox),
      m_countRole(new QComboBox),
      m_end(new NumberField)
{
    m_unit->setObjectName("unit");
    m_timeRole->setObjectName("timeRole");
    m_countRole->setObjectName("countRole");
    m_end->setObjectName("observedUntil");
    for (const TimeUnit unit : timeUnits)
        m_unit->addItem(Wording::units(unit));
    m_timeRole->addItems({QString(), QString()});
    m_timeRole->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_countRole->addItems({tr("failures in each period"), tr("the running total")});
    m_end->setToolTip(
        Wording::toolTip(tr("Testing without a failure is evidence too. If it went on after the last failure, "
                            "enter the time at which it stopped.")));

    m_form->setContentsMargins({});
    m_form->addRow(tr("Time is &measured in"), m_unit);
    m_form->addRow(tr("The &time column holds"), m_timeRole);
    m_form->addRow(tr("The failure &column holds"), m_countRole);
    m_form->addRow(tr("Observed &until"), m_end);

    connect(m_unit, &QComboBox::currentIndexChanged, this, [this](int index) {
        change(tr("Change the Unit"), [index](Layout& layout) { layout.unit = timeUnits.at(index); });
    });
    connect(m_timeRole, &QComboBox::currentIndexChanged, this, [this](int index) {
        change(tr("Change the Time Column"), [index](Layout& layout) {
            layout.columns[layout.timeColumn()].role = index == 0 ? ColumnRole::Time : ColumnRole::Interval;
        });
    });
    connect(m_countRole, &QComboBox::currentIndexChanged, this, [this](int index) {
        change(tr("Change the Failure Column"), [index](Layout& layout) {
            layout.columns[*layout.countColumn()].role = index == 0 ? ColumnRole::Count : ColumnRole::CumulativeCount;
        });
    });
    connect(m_end, &NumberField::valueChanged, this, [this](double end) {
        const std::optional<double> later = end > m_end->minimum() ? std::optional(end) : std::nullopt;
        change(tr("Change the End of Observation"), [later](Layout& layout) { layout.end = later; });
    });
    connect(&project, &Project::readingChanged, this, &LayoutForm::refresh);
}

void LayoutForm::refresh()
{
    const OpenDataset* open = m_project.current();
    if (!open)
        return;
    const Layout& layout = open->dataset.layout;
    const std::optional<int> count = layout.countColumn();
    const std::array blockers{QSignalBlocker(m_unit), QSignalBlocker(m_timeRole), QSignalBlocker(m_countRole)};
    m_unit->setCurrentIndex(static_cast<int>(layout.unit));
    m_timeRole->setItemText(0, count ? tr("the end of each period") : tr("the time of each failure"));
    m_timeRole->setItemText(1, count ? tr("the length of each period") : tr("the time between failures"));
    m_timeRole->setCurrentIndex(layout.columns[layout.timeColumn()].role == ColumnRole::Time ? 0 : 1);
    if (count)
        m_countRole->setCurrentIndex(layout.columns[*count].role == ColumnRole::Count ? 0 : 1);
    m_form->setRowVisible(m_countRole, count.has_value());
    m_form->setRowVisible(m_end, !count);

    const Series* series = open->reading.series.get();
    m_end->setEnabled(series != nullptr);
    if (series)
        m_end->present(series->end, series->times.back(), 1e4 * series->times.back(),
                       roundedUpToStep(series->end / 100), series->unit);
}

void LayoutForm::change(const QString& label, const std::function<void(Layout&)>& edit)
{
    Layout layout = m_project.current()->dataset.layout;
    edit(layout);
    m_project.setLayout(std::move(layout), label);
}

} // namespace plateau
