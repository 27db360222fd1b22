#pragma once

#include "core/data/series/series.h"

#include <QWidget>

namespace plateau {

class DateField;
class NumberField;

/// A field for a time of a series: a date if the series has dates, and otherwise a number.
class TimeField : public QWidget {
    Q_OBJECT

public:
    /// The number field gets this object name, and the date field the same with "Date" after it.
    explicit TimeField(const QString& name, QWidget* parent = nullptr);

    /// Shows a time without announcing it.
    void present(double time, const Series& series, double latest);

signals:
    /// A date stands for the end of its day.
    void chosen(double time);

private:
    NumberField* m_number;
    DateField* m_date;
    std::optional<Calendar> m_calendar;
};

} // namespace plateau
