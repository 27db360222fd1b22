#pragma once

#include "core/assessment/assessment.h"

#include <QMap>
#include <QString>

namespace plateau::test {

/// The day that the exports of this file are made for. They end the day before.
inline constexpr const char* meetingDay = "2026-06-30";

/// Makes `meetingDay` today for as long as it lives, also for programs that the test starts.
class OnMeetingDay {
public:
    OnMeetingDay();
    OnMeetingDay(const OnMeetingDay&) = delete;
    OnMeetingDay& operator=(const OnMeetingDay&) = delete;
    ~OnMeetingDay();

private:
    QByteArray m_before;
};

/// The date so many days before the meeting.
QString daysAgo(int days);

/// The cells of one record, by their headers.
using Record = QMap<QString, QString>;

/// An open Blocker of nine days, with these cells changed or added.
Record blocker(int number, const Record& changes = {});
/// Twenty-eight closed bugs of all four severities, and two open ones of the last. "No open Blocker" holds for them.
QList<Record> passingRecords(const QStringList& scale = {"Blocker", "Critical", "Major", "Minor"});
/// The same closed bugs in the releases 2.6 and 2.7, and eleven open ones that stand to 2.7 in every possible way.
QList<Record> versionedRecords();
QByteArray csvOfRecords(const QList<Record>& records);

inline constexpr const char* noOpenBlocker = R"({"open": 0, "where": {"Priority": ["Blocker"]}})";

/// A scenario file with these criteria and further keys.
QByteArray scenarioText(const QByteArray& criteria = noOpenBlocker, const QByteArray& more = {});

/// The records under a scenario file, with its answers and waivers. `change` may alter the selection.
Document documentOfRecords(const QList<Record>& records, const QByteArray& scenario = scenarioText(),
                           const std::function<void(Selection&)>& change = {});

/// "APP-1 APP-7", in the order of the rows.
QString keysOfBugs(std::vector<Bug> bugs, const Document& document);

} // namespace plateau::test
