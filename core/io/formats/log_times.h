#pragma once

#include "core/io/formats/sheet.h"

#include <QDate>
#include <QRegularExpression>

namespace plateau {

/// Rewrites the timestamps that only logs have into a form that any column of dates may have, and supplies the year
/// that syslog, logcat and glog leave out.
class LogTimes {
public:
    /// Call this for each entry in turn. The result may lack its year until `supplyYears`.
    std::string standardised(QString time);

    /// Column 0 of the log's rows holds what `standardised` gave. The years are the latest that put no entry after
    /// `today`, and 29 February only in a leap year.
    void supplyYears(Sheet& log, QDate today) const;

private:
    struct YearlessDay {
        int entry;
        int month;
        int day;
    };

    int monthOf(const QString& text);
    std::vector<int> yearsFromTheFirst() const;

    /// Chosen by the first entry.
    const QRegularExpression* m_form = nullptr;
    int m_entries = 0;
    std::vector<YearlessDay> m_yearless;
    QString m_monthName;
    int m_month = 0;
};

} // namespace plateau
