#include "widgets/pages/data/time_form.h"

#include "core/data/series/start_date.h"
#include "core/io/selection_input.h"
#include "core/io/today.h"
#include "core/io/translation.h"
#include "core/planning/readiness/criteria_today.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/labels.h"
#include "widgets/pages/data/limit_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QToolButton>

namespace plateau {
namespace {

QComboBox* comboNamed(const char* name)
{
    auto* combo = new QComboBox;
    combo->setObjectName(name);
    combo->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return combo;
}

/// The two meanings between which a time column can be switched.
std::array<ColumnRole, 2> timeRolesOf(const Layout& layout)
{
    return layout.isDated() ? std::array{ColumnRole::Date, ColumnRole::PeriodStart}
                            : std::array{ColumnRole::Time, ColumnRole::Interval};
}

} // namespace

TimeForm::TimeForm(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_form(new QFormLayout(this)),
      m_unit(comboNamed("unit")),
      m_grouping(comboNamed("period")),
      m_timeRole(comboNamed("timeRole")),
      m_countRole(comboNamed("countRole")),
      m_clock(comboNamed("clock")),
      m_hasStartDate(new QCheckBox),
      m_startDate(new DateField),
      m_startDateRow(makeStartDate()),
      m_start(new LimitField(LimitField::Which::Start)),
      m_end(new LimitField(LimitField::Which::End)),
      m_weekdays(makeWeekdays()),
      m_holidays(new QLineEdit)
{
    for (const TimeUnit unit : timeUnits)
        m_unit->addItem(Wording::units(unit));
    for (int grouping = 0; grouping <= static_cast<int>(Grouping::ExactTimes); ++grouping)
        m_grouping->addItem(DataWording::name(static_cast<Grouping>(grouping)));
    m_timeRole->addItems({QString(), QString()});
    m_countRole->addItems({tr("failures in each period"), tr("the running total")});
    m_end->setToolTip(Wording::toolTip(
        tr("Testing without a failure is evidence too. If it went on after the last failure, enter when it stopped.")));
    m_holidays->setObjectName("holidays");
    m_holidays->setPlaceholderText(tr("such as 2026-05-01, 2026-12-24..2026-12-31"));

    m_form->setContentsMargins(gridStep, gridStep, gridStep, gridStep);
    m_form->setVerticalSpacing(gridStep / 2);
    m_form->addRow(tr("Time is &measured in"), m_unit);
    m_form->addRow(tr("Start date"), m_startDateRow);
    m_form->addRow(tr("&Count"), m_grouping);
    m_form->addRow(tr("The &time column holds"), m_timeRole);
    m_form->addRow(tr("The failure co&lumn holds"), m_countRole);
    m_form->addRow(tr("Cloc&k"), m_clock);
    m_form->addRow(tr("O&bserved from"), m_start);
    m_form->addRow(tr("Observed &until"), m_end);
    m_form->addRow(tr("Working days"), m_weekdays);
    m_form->addRow(tr("Holida&ys"), m_holidays);
    connectFields();
    connect(&project, &Project::readingChanged, this, &TimeForm::refresh);
}

QWidget* TimeForm::makeStartDate()
{
    m_hasStartDate->setObjectName("hasStartDate");
    m_hasStartDate->setAccessibleName(tr("Give the table a start date"));
    m_startDate->setObjectName("startDate");
    m_startDate->setAccessibleName(tr("Start date"));
    auto* row = new QWidget;
    row->setToolTip(Wording::toolTip(
        tr("The day on which day 1, week 1 or month 1 begins. With a start date, the forecasts are dates.")));
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(m_hasStartDate);
    layout->addWidget(m_startDate, 1);
    const auto choose = [this](std::optional<Timestamp> date) {
        changeSelection(tr("Change the Start Date"), [date](Selection& selection) { selection.startDate = date; });
    };
    connect(m_startDate, &DateField::chosen, this, [choose](const DateTime& stamp) { choose(stamp.timestamp); });
    connect(m_hasStartDate, &QCheckBox::clicked, this, [this, choose](bool isOn) {
        choose(isOn ? std::optional<Timestamp>(startOfDay(m_startDate->day())) : std::nullopt);
    });
    return row;
}

QWidget* TimeForm::makeWeekdays()
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (int day = 0; day < 7; ++day) {
        QToolButton* button = m_days.at(day) = new QToolButton;
        button->setObjectName(QStringLiteral("weekday%1").arg(day));
        button->setText(QLocale().dayName(day + 1, QLocale::ShortFormat));
        button->setCheckable(true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        layout->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, day, button](bool works) {
            if (std::ranges::none_of(m_days, &QToolButton::isChecked))
                button->setChecked(true);
            else
                changeSelection(tr("Change the Working Days"),
                                [day, works](Selection& selection) { selection.workingDays.weekdays.at(day) = works; });
        });
    }
    return row;
}

void TimeForm::connectFields()
{
    connect(m_unit, &QComboBox::currentIndexChanged, this, [this](int index) {
        changeLayout(tr("Change the Unit"), [index](Layout& layout) { layout.unit = timeUnits.at(index); });
    });
    connect(m_timeRole, &QComboBox::currentIndexChanged, this, [this](int index) {
        changeLayout(tr("Change the Time Column"), [index](Layout& layout) {
            layout.columns[layout.timeColumn()].role = timeRolesOf(layout).at(index);
        });
    });
    connect(m_countRole, &QComboBox::currentIndexChanged, this, [this](int index) {
        changeLayout(tr("Change the Failure Column"), [index](Layout& layout) {
            layout.columns[*layout.countColumn()].role = index == 0 ? ColumnRole::Count : ColumnRole::CumulativeCount;
        });
    });
    connect(m_grouping, &QComboBox::currentIndexChanged, this, [this](int index) {
        changeSelection(tr("Change the Period"),
                        [index](Selection& selection) { selection.grouping = static_cast<Grouping>(index); });
    });
    connect(m_clock, &QComboBox::currentIndexChanged, this, [this](int index) {
        const auto clock =
            index == 0 ? std::nullopt
                       : std::optional(effortClock(m_project.current()->dataset, m_clock->itemData(index).toInt()));
        changeSelection(tr("Change the Clock"), [&clock](Selection& selection) { selection.clock = clock; });
    });
    connect(m_start, &LimitField::chosen, this, [this](std::optional<double> limit) {
        changeSelection(tr("Change the Start of Observation"),
                        [limit](Selection& selection) { selection.start = limit; });
    });
    connect(m_end, &LimitField::chosen, this, [this](std::optional<double> limit) {
        changeSelection(tr("Change the End of Observation"), [limit](Selection& selection) { selection.end = limit; });
    });
    connect(m_holidays, &QLineEdit::editingFinished, this, &TimeForm::readHolidays);
}

void TimeForm::refresh()
{
    const Document* document = m_project.current();
    if (!document)
        return;
    const Layout& layout = document->dataset.layout;
    const Selection& selection = document->dataset.selection;
    const std::array blockers{QSignalBlocker(m_unit), QSignalBlocker(m_grouping), QSignalBlocker(m_timeRole),
                              QSignalBlocker(m_countRole), QSignalBlocker(m_clock)};
    m_unit->setCurrentIndex(static_cast<int>(layout.unit));
    m_grouping->setCurrentIndex(static_cast<int>(selection.grouping));
    refreshRoles(layout);
    refreshStartDate(document->dataset);
    refreshClock(document->dataset);
    m_start->present(*document);
    m_end->present(*document);
    for (int day = 0; day < 7; ++day)
        m_days.at(day)->setChecked(selection.workingDays.weekdays.at(day));
    m_holidays->setText(holidaysText(selection.workingDays.holidays));

    const bool lacksDates = document->reading.bugs && !asOfDay(document->reading) && !selection.start && !selection.end;
    m_form->setRowVisible(m_start, !lacksDates);
    m_form->setRowVisible(m_end, !lacksDates);
    const bool hasCalendar = layout.isDated() && !selection.clock;
    m_form->setRowVisible(m_unit, !layout.isDated() && !selection.clock);
    m_form->setRowVisible(m_grouping, hasCalendar);
    m_form->setRowVisible(m_timeRole, layout.kind() != TableKind::Records);
    m_form->setRowVisible(m_countRole, layout.kind() == TableKind::Periods);
    m_form->setRowVisible(m_clock, m_clock->count() > 1);
    m_form->setRowVisible(m_weekdays, hasCalendar || countsWorkingDays(document->dataset));
    m_form->setRowVisible(m_holidays, hasCalendar || countsWorkingDays(document->dataset));
}

void TimeForm::refreshStartDate(const Dataset& dataset)
{
    const std::optional<Timestamp> date = dataset.selection.startDate;
    m_form->setRowVisible(m_startDateRow, takesStartDate(dataset));
    m_hasStartDate->setChecked(date.has_value());
    m_startDate->setEnabled(date.has_value());
    m_startDate->present({date.value_or(startOfDay(currentDay())), false});
}

void TimeForm::refreshRoles(const Layout& layout)
{
    QStringList meanings{tr("the time of each failure"), tr("the time between failures")};
    if (layout.kind() == TableKind::Periods)
        meanings = {tr("the end of each period"),
                    layout.isDated() ? tr("the start of each period") : tr("the length of each period")};
    m_timeRole->setItemText(0, meanings[0]);
    m_timeRole->setItemText(1, meanings[1]);
    m_timeRole->setCurrentIndex(layout.find(timeRolesOf(layout)[0]) ? 0 : 1);
    m_countRole->setCurrentIndex(layout.find(ColumnRole::Count) ? 0 : 1);
}

void TimeForm::refreshClock(const Dataset& dataset)
{
    m_clock->clear();
    m_clock->addItem(dataset.layout.isDated() ? tr("the calendar") : tr("the time column"));
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        const std::string& name = dataset.layout.columns[column].name;
        const bool isChosen = dataset.selection.clock && dataset.selection.clock->column == name;
        if (!isChosen && !canBeClock(dataset, column))
            continue;
        m_clock->addItem(tr("effort: %1").arg(toQString(excerpt(name))), column);
        if (isChosen)
            m_clock->setCurrentIndex(m_clock->count() - 1);
    }
}

void TimeForm::readHolidays()
{
    if (!m_project.current() || !m_holidays->isModified())
        return;
    try {
        const std::vector<Timestamp> holidays = parseHolidays(m_holidays->text());
        changeSelection(tr("Change the Holidays"),
                        [&holidays](Selection& selection) { selection.workingDays.holidays = holidays; });
    } catch (const Refusal& refusal) {
        emit refused(translated(refusal.reason));
    }
}

void TimeForm::changeLayout(const QString& label, const std::function<void(Layout&)>& edit)
{
    Layout layout = m_project.current()->dataset.layout;
    edit(layout);
    m_project.setLayout(std::move(layout), label);
}

void TimeForm::changeSelection(const QString& label, const std::function<void(Selection&)>& edit)
{
    Selection selection = m_project.current()->dataset.selection;
    edit(selection);
    m_project.setSelection(std::move(selection), label);
}

} // namespace plateau
