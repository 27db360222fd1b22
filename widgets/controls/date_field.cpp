#include "widgets/controls/date_field.h"

#include "core/io/layouts/date_parser.h"
#include "core/io/translation.h"
#include "widgets/controls/theme.h"

#include <QCalendarWidget>
#include <QKeyEvent>
#include <QMenu>
#include <QTimer>
#include <QToolTip>
#include <QWidgetAction>

namespace plateau {
namespace {

Timestamp latestDateOnOffer()
{
    return *startOf({8999, 12, 31});
}

/// The order in which this system writes the day and the month of a date like 3/4/2027.
DateOrder dateOrderOfSystem()
{
    const QString format = QLocale::system().dateFormat(QLocale::ShortFormat);
    return format.indexOf('M') < format.indexOf('d') ? DateOrder::MonthFirst : DateOrder::DayFirst;
}

std::optional<DateTime> stampInText(const QString& text)
{
    const std::optional<WrittenDate> written = DateParser().parse(text.toStdString());
    if (!written || written->isPeriod)
        return std::nullopt;
    const DateOrder usual = dateOrderOfSystem();
    const std::optional<DateTime> stamp = written->resolved(usual);
    return stamp ? stamp
                 : written->resolved(usual == DateOrder::DayFirst ? DateOrder::MonthFirst : DateOrder::DayFirst);
}

} // namespace

DateField::DateField(QWidget* parent) : QLineEdit(parent)
{
    setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
    QAction* calendar = addAction(themedIcon("calendar"), TrailingPosition);
    calendar->setToolTip(tr("Pick from a calendar (Alt+Down)"));
    connect(calendar, &QAction::triggered, this, &DateField::openCalendar);
}

void DateField::present(const DateTime& stamp, std::optional<Timestamp> earliest)
{
    m_earliest = roundedDown(earliest.value_or(*startOf({1900, 1, 1})), secondsPerDay);
    const bool isSame = stamp.timestamp == m_stamp.timestamp && stamp.hasTime == m_stamp.hasTime;
    if (isSame && !text().isEmpty())
        return;
    m_stamp = stamp;
    dropTypedDate();
    updateGeometry();
}

void DateField::setDate(QDate date)
{
    choose(m_stamp.timestamp + this->date().daysTo(date) * secondsPerDay);
}

QDate DateField::date() const
{
    return toDateTime(m_stamp.timestamp).date();
}

bool DateField::takeTypedDate()
{
    if (!isModified())
        return true;
    const std::optional<Timestamp> typed = typedTimestamp();
    if (typed && *typed >= m_earliest) {
        choose(*typed);
        return true;
    }
    const QString reason = typed ? tr("The date cannot be before %1.").arg(textOf(m_earliest))
                                 : tr("“%1” is not a date. Type one like %2.").arg(text(), textOf(m_stamp.timestamp));
    QToolTip::showText(mapToGlobal(rect().bottomLeft()), "<p>" + reason.toHtmlEscaped() + "</p>", this);
    dropTypedDate();
    return false;
}

void DateField::dropTypedDate()
{
    setText(textOf(m_stamp.timestamp));
}

QSize DateField::sizeHint() const
{
    const int height = QLineEdit::sizeHint().height();
    const int widest = fontMetrics().horizontalAdvance(textOf(*startOf({2000, 11, 28})));
    return {widest + 2 * height, height};
}

void DateField::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Down && event->modifiers() == Qt::AltModifier) {
        openCalendar();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        const int days = key == Qt::Key_Up || key == Qt::Key_Down ? 1 : 7;
        if (takeTypedDate())
            setDate(date().addDays(key == Qt::Key_Up || key == Qt::Key_PageUp ? days : -days));
    } else if (key == Qt::Key_Escape && isModified()) {
        dropTypedDate();
    } else if ((key != Qt::Key_Return && key != Qt::Key_Enter) || takeTypedDate()) {
        // A date that is refused must not reach a dialog's default button.
        QLineEdit::keyPressEvent(event);
    }
}

void DateField::focusInEvent(QFocusEvent* event)
{
    QLineEdit::focusInEvent(event);
    // The click that gives the focus comes after this event, and would take the selection away again.
    if (event->reason() == Qt::MouseFocusReason)
        QTimer::singleShot(0, this, &QLineEdit::selectAll);
}

void DateField::focusOutEvent(QFocusEvent* event)
{
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        takeTypedDate();
    QLineEdit::focusOutEvent(event);
}

QString DateField::textOf(Timestamp timestamp) const
{
    return QLocale().toString(toDateTime(timestamp), m_stamp.hasTime ? tr("d MMM yyyy HH:mm:ss") : tr("d MMM yyyy"));
}

std::optional<Timestamp> DateField::typedTimestamp() const
{
    std::optional<DateTime> stamp = stampInText(text());
    // A date without a year is in the year on show, or in the next if that would be too early.
    for (int year = date().year(); !stamp && year <= date().year() + 1; ++year) {
        stamp = stampInText(text() + ' ' + QString::number(year));
        if (stamp && stamp->timestamp < m_earliest && year == date().year())
            stamp.reset();
    }
    if (!stamp || stamp->timestamp > latestDateOnOffer())
        return std::nullopt;
    return m_stamp.hasTime ? stamp->timestamp : roundedDown(stamp->timestamp, secondsPerDay);
}

void DateField::choose(Timestamp timestamp)
{
    const Timestamp before = m_stamp.timestamp;
    m_stamp.timestamp = std::clamp(timestamp, m_earliest, std::max(m_earliest, latestDateOnOffer()));
    dropTypedDate();
    if (m_stamp.timestamp != before)
        emit chosen(DateTime(m_stamp));
}

void DateField::openCalendar()
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    auto* calendar = new QCalendarWidget;
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    calendar->setDateRange(toDateTime(m_earliest).date(), toDateTime(latestDateOnOffer()).date());
    calendar->setSelectedDate(date());
    auto* holder = new QWidgetAction(menu);
    holder->setDefaultWidget(calendar);
    menu->addAction(holder);
    const auto pick = [this, menu](QDate picked) {
        menu->close();
        setDate(picked);
    };
    connect(calendar, &QCalendarWidget::clicked, this, pick);
    connect(calendar, &QCalendarWidget::activated, this, pick);
    menu->popup(mapToGlobal(rect().bottomLeft()));
    calendar->setFocus();
}

} // namespace plateau
