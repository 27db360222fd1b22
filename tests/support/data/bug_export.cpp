#include "tests/support/data/bug_export.h"

#include "core/io/layouts/tagging.h"
#include "core/io/project/scenario_json.h"
#include "tests/support/data/test_data.h"

namespace plateau::test {

OnMeetingDay::OnMeetingDay() : m_before(qgetenv("PLATEAU_TODAY"))
{
    qputenv("PLATEAU_TODAY", meetingDay);
}

OnMeetingDay::~OnMeetingDay()
{
    qputenv("PLATEAU_TODAY", m_before);
}

QString daysAgo(int days)
{
    return QDate::fromString(meetingDay, Qt::ISODate).addDays(-days).toString(Qt::ISODate);
}

Record blocker(int number, const Record& changes)
{
    Record record{{"Issue key", QStringLiteral("APP-%1").arg(number)},
                  {"Summary", QStringLiteral("Fault %1").arg(number)},
                  {"Issue Type", "Bug"},
                  {"Status", "Open"},
                  {"Priority", "Blocker"},
                  {"Resolution", ""},
                  {"Created", daysAgo(9)},
                  {"Resolved", ""},
                  {"Labels", ""}};
    record.insert(changes);
    return record;
}

QList<Record> passingRecords(const QStringList& scale)
{
    QList<Record> records;
    for (int number = 1; number <= 28; ++number)
        records += blocker(number, {{"Status", "Closed"},
                                    {"Resolution", "Fixed"},
                                    {"Priority", scale[number % 4]},
                                    {"Created", daysAgo(100 - 3 * number)},
                                    {"Resolved", daysAgo(97 - 3 * number)}});
    return records << blocker(29, {{"Priority", scale[3]}, {"Created", daysAgo(3)}})
                   << blocker(30, {{"Priority", scale[3]}, {"Created", daysAgo(1)}});
}

QList<Record> versionedRecords()
{
    QList<Record> records = passingRecords().first(28);
    for (qsizetype i = 0; i < records.size(); ++i)
        records[i].insert(
            {{"Affects Version/s", i < 12 ? "2.6" : "2.7"}, {"Fix Version/s", "2.7"}, {"Assignee", "Core"}});
    int number = 100;
    for (const char* open :
         {"Blocker,2.6,2.7", "Blocker,,2.7", "Blocker,2.7,2.8", "Blocker,,", "Blocker,2.5,", "Major,2.7,", "Major,2.5,",
          "Blocker,3.0,", "Major,2.7.0,", "Major,2.7-rc1,", "Blocker,2.6,2.6.1"}) {
        const QStringList cells = QString(open).split(',');
        ++number;
        records += blocker(number, {{"Priority", cells[0]},
                                    {"Affects Version/s", cells[1]},
                                    {"Fix Version/s", cells[2]},
                                    {"Assignee", "Search"},
                                    {"Created", daysAgo(1 + number % 9)}});
    }
    return records;
}

QByteArray csvOfRecords(const QList<Record>& records)
{
    Record all;
    for (const Record& record : records)
        all.insert(record);
    QString text = all.keys().join(',') + '\n';
    for (const Record& record : records) {
        QStringList cells;
        for (const QString& header : all.keys())
            cells += '"' + record.value(header) + '"';
        text += cells.join(',') + '\n';
    }
    return text.toUtf8();
}

QByteArray scenarioText(const QByteArray& criteria, const QByteArray& more)
{
    return "{\"criteria\": [" + criteria + "]" + (more.isEmpty() ? "" : ", " + more) + "}";
}

Document documentOfRecords(const QList<Record>& records, const QByteArray& scenario,
                           const std::function<void(Selection&)>& change)
{
    Imported imported = accepted(importText(csvOfRecords(records)));
    Document document(std::move(imported.dataset), std::move(imported.reading));
    const JsonReader json = parseScenario(scenario);
    Choices choices = document.choices();
    choices.scenarios = {releaseScenarioOf(json)};
    document.setChoices(choices);
    document.dataset.selection = selectionWithAnswers(json, document);
    if (change)
        change(document.dataset.selection);
    document.setReading(readDataset(document.dataset));
    choices = document.choices();
    addWaivers(json, choices);
    if (choices != document.choices())
        document.setChoices(choices);
    return document;
}

QString keysOfBugs(std::vector<Bug> bugs, const Document& document)
{
    std::ranges::sort(bugs, {}, &Bug::row);
    QStringList keys;
    for (const Bug& bug : bugs)
        keys += translated(document.reading.bugs->keyOf(bug.row));
    return keys.join(' ');
}

} // namespace plateau::test
