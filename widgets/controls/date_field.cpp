#include "widgets/controls/date_field.h"

#include "core/io/translation.h"

namespace plateau {

DateField::DateField(QWidget* parent) : QDateTimeEdit(parent)
{
    setTimeSpec(Qt::UTC);
    setCalendarPopup(true);
    setKeyboardTracking(false);
    connect(this, &QDateTimeEdit::dateTimeChanged, this, [this](const QDateTime& value) {
        const Timestamp timestamp = QDateTime(value.date(), value.time(), Qt::UTC).toSecsSinceEpoch();
        emit chosen({m_hasTime ? timestamp : roundedDown(timestamp, secondsPerDay), m_hasTime});
    });
}

void DateField::present(const DateTime& stamp, std::optional<Timestamp> earliest)
{
    const QSignalBlocker blocker(this);
    m_hasTime = stamp.hasTime;
    if (const QString format = m_hasTime ? tr("d MMM yyyy HH:mm:ss") : tr("d MMM yyyy"); format != displayFormat())
        setDisplayFormat(format);
    setDateTimeRange(toDateTime(roundedDown(earliest.value_or(*startOf({1900, 1, 1})), secondsPerDay)),
                     toDateTime(*startOf({8999, 12, 31})));
    setDateTime(toDateTime(stamp.timestamp));
}

} // namespace plateau
