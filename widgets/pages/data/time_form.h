#pragma once

#include "core/workspace/project.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QToolButton;

namespace plateau {

class DateField;
class LimitField;

/// How the table's rows become a time line: unit or period, start and end, working days, and the clock.
/// It shows only what applies to the current data set.
class TimeForm : public QWidget {
    Q_OBJECT

public:
    explicit TimeForm(Project& project, QWidget* parent = nullptr);

signals:
    void refused(const QString& message);

private:
    QWidget* makeStartDate();
    QWidget* makeWeekdays();
    void connectFields();
    void refresh();
    void refreshRoles(const Layout& layout);
    void refreshStartDate(const Dataset& dataset);
    void refreshClock(const Dataset& dataset);
    void readHolidays();
    void changeLayout(const QString& label, const std::function<void(Layout&)>& edit);
    void changeSelection(const QString& label, const std::function<void(Selection&)>& edit);

    Project& m_project;
    QFormLayout* m_form;
    QComboBox* m_unit;
    QComboBox* m_grouping;
    QComboBox* m_timeRole;
    QComboBox* m_countRole;
    QComboBox* m_clock;
    QCheckBox* m_hasStartDate;
    DateField* m_startDate;
    QWidget* m_startDateRow;
    LimitField* m_start;
    LimitField* m_end;
    std::array<QToolButton*, 7> m_days{};
    QWidget* m_weekdays;
    QLineEdit* m_holidays;
};

} // namespace plateau
