#include "core/io/trackers/record_cells.h"

#include "core/io/vocabulary.h"

#include <QJsonArray>
#include <QJsonObject>

namespace plateau {
namespace {

QString categoryOfStage(WorkflowStage stage)
{
    switch (stage) {
    case WorkflowStage::ToDo:
        return QStringLiteral("To Do");
    case WorkflowStage::InProgress:
        return QStringLiteral("In Progress");
    case WorkflowStage::Done:
        return QStringLiteral("Done");
    case WorkflowStage::Removed:
        break;
    }
    return QStringLiteral("Removed");
}

} // namespace

QString cellOfJson(const QJsonValue& value)
{
    if (value.isDouble())
        return QString::number(value.toInteger());
    if (value.isObject()) {
        for (const QLatin1String key : {QLatin1String("displayName"), QLatin1String("name"), QLatin1String("title"),
                                        QLatin1String("value"), QLatin1String("login")}) {
            if (const QJsonValue name = value[key]; name.isString())
                return name.toString();
        }
    }
    if (!value.isArray())
        return value.toString();
    QStringList cells;
    for (const auto& element : value.toArray())
        cells += cellOfJson(element);
    return cells.join(", ");
}

bool isNamedLikeSeverity(const QString& field)
{
    // "Severity Level" is one, but "Severity Justification" is prose.
    const QString words = foldedWords(field);
    return words.endsWith("severity") || words.endsWith("severity level")
           || Phrase(field.toStdString()).means("severityColumn");
}

std::vector<Column> ReportFate::after(std::vector<Column> columns)
{
    const bool hasWorkflow = std::ranges::count(columns, ColumnRole::Status, &Column::role) > 0;
    columns.insert(columns.end(), {{"Assignee", ColumnRole::Assignee},
                                   {"Status Category", ColumnRole::StatusCategory},
                                   {"Status", hasWorkflow ? ColumnRole::Other : ColumnRole::Status},
                                   {"Resolution", ColumnRole::Resolution},
                                   {"Created", ColumnRole::Date},
                                   {"Resolved", ColumnRole::Resolved}});
    return columns;
}

QStringList ReportFate::cells() const
{
    return QStringList{assignee, categoryOfStage(stage)}
           + (isClosed() ? QStringList{"closed", resolution, created, resolved} : QStringList{"open", {}, created, {}});
}

} // namespace plateau
