#include "widgets/controls/time_field.h"

#include "core/planning/what_if.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/number_field.h"

#include <QHBoxLayout>

namespace plateau {

TimeField::TimeField(const QString& name, QWidget* parent)
    : QWidget(parent),
      m_number(new NumberField),
      m_date(new DateField)
{
    m_number->setObjectName(name);
    m_date->setObjectName(name + "Date");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_number);
    layout->addWidget(m_date);
    connect(m_number, &NumberField::valueChanged, this, &TimeField::chosen);
    connect(m_date, &DateField::chosen, this,
            [this](const DateTime& stamp) { emit chosen(std::max(m_calendar->timeOf(stamp.end()), 0.0)); });
}

void TimeField::present(double time, const Series& series, double latest)
{
    m_calendar = series.calendar;
    m_number->setVisible(!m_calendar);
    m_date->setVisible(m_calendar.has_value());
    m_number->setAccessibleName(accessibleName());
    m_date->setAccessibleName(accessibleName());
    setFocusProxy(m_calendar ? static_cast<QWidget*>(m_date) : m_number);
    // A computed time has more digits than the field has room for.
    const double shown = time < 1e4 ? QString::number(time, 'g', 5).toDouble() : std::round(10 * time) / 10;
    if (m_calendar)
        m_date->present(m_calendar->stampAt(time), m_calendar->origin());
    else
        m_number->present(shown, 0, std::max(latest, shown), usualPeriod(series), series.unit);
}

} // namespace plateau
