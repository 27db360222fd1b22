#include "core/io/formats/log_times.h"

#include "core/io/vocabulary.h"

#include <QJsonArray>

#include <algorithm>

namespace plateau {
namespace {

const std::vector<QRegularExpression>& oddTimeForms()
{
    static const auto forms = [] {
        std::vector<QRegularExpression> all;
        for (const auto& form : builtInTable("log_layouts.json")["timesToRewrite"].toArray())
            all.emplace_back('^' + form.toString() + '$');
        return all;
    }();
    return forms;
}

void replaceForeignMarks(QString& time)
{
    static const QJsonObject marks = builtInTable("log_layouts.json")["marksInTimes"].toObject();
    if (std::ranges::all_of(time, [](QChar letter) { return letter.unicode() < 0x80; }))
        return;
    for (auto mark = marks.begin(); mark != marks.end(); ++mark)
        time.replace(mark.key(), mark->toString());
}

} // namespace

std::string LogTimes::standardised(QString time)
{
    replaceForeignMarks(time);
    time = time.simplified();
    if (m_entries++ == 0) {
        const auto form = std::ranges::find_if(
            oddTimeForms(), [&](const QRegularExpression& odd) { return odd.match(time).hasMatch(); });
        m_form = form == oddTimeForms().end() ? nullptr : &*form;
    }
    const QRegularExpressionMatch parts = m_form ? m_form->match(time) : QRegularExpressionMatch();
    if (!parts.hasMatch())
        return time.toStdString();
    if (const QString seconds = parts.captured("unix"); !seconds.isEmpty())
        return toText({seconds.toLongLong(), true});
    const int month = monthOf(parts.captured("month"));
    const int day = parts.captured("day").toInt();
    if (month < 1 || month > 12 || day < 1 || !QDate::isValid(2024, month, day))
        return time.toStdString();
    QString clock = parts.captured("clock");
    if (clock.isEmpty())
        clock = parts.captured("hour") + ':' + parts.captured("minute") + ':' + parts.captured("second");
    const QString year = parts.captured("year");
    if (year.isEmpty())
        m_yearless.push_back({m_entries - 1, month, day});
    return QString::asprintf("%s-%02d-%02d %s", qUtf8Printable(("20" + year.rightJustified(2, '0')).right(4)), month,
                             day, qUtf8Printable(clock))
        .toStdString();
}

int LogTimes::monthOf(const QString& text)
{
    if (text != m_monthName) {
        m_monthName = text;
        m_month = text.front().isDigit() ? text.toInt() : Phrase(text.toStdString()).month().value_or(0);
    }
    return m_month;
}

/// A step of more than half a year against the log's direction crosses a new year; a shorter one is a line out of
/// order.
std::vector<int> LogTimes::yearsFromTheFirst() const
{
    int balance = 0;
    for (std::size_t i = 1; i < m_yearless.size(); ++i) {
        const int days =
            31 * (m_yearless[i].month - m_yearless[i - 1].month) + m_yearless[i].day - m_yearless[i - 1].day;
        if (days != 0)
            balance += (days > 0) == (std::abs(days) < 186) ? 1 : -1;
    }
    const int direction = balance < 0 ? -1 : 1;
    std::vector<int> years(m_yearless.size());
    for (std::size_t i = 1; i < years.size(); ++i) {
        const int months = direction * (m_yearless[i].month - m_yearless[i - 1].month);
        years[i] = years[i - 1];
        if (months < -6)
            years[i] += direction;
        else if (months > 10)
            years[i] -= direction;
    }
    return years;
}

void LogTimes::supplyYears(Sheet& log, QDate today) const
{
    if (m_yearless.empty())
        return;
    const std::vector<int> years = yearsFromTheFirst();
    std::tuple latest(years.front(), 0, 0);
    std::optional<int> withLeapDay;
    for (std::size_t i = 0; i < years.size(); ++i) {
        latest = std::max(latest, std::tuple(years[i], m_yearless[i].month, m_yearless[i].day));
        if (m_yearless[i].month == 2 && m_yearless[i].day == 29)
            withLeapDay = years[i];
    }
    int firstYear = today.year() - std::get<0>(latest);
    if (std::pair(std::get<1>(latest), std::get<2>(latest)) > std::pair(today.month(), today.day()))
        --firstYear;
    while (withLeapDay && !QDate::isLeapYear(firstYear + *withLeapDay))
        --firstYear;
    for (std::size_t i = 0; i < years.size(); ++i) {
        const int row = m_yearless[i].entry + 1;
        std::string time(log.cells.cell(row, 0));
        log.cells.setCell(row, 0, time.replace(0, 4, std::to_string(std::max(firstYear + years[i], 1000))));
    }
    log.warnings.push_back(Text::tr("The log gives no year. Its last lines were taken to be from %1.")
                               .arg(std::to_string(firstYear + std::get<0>(latest))));
}

} // namespace plateau
