#pragma once

#include "core/data/table/layout.h"

#include <QJsonValue>
#include <QStringList>

/// What the trackers share in turning an issue into a row.
namespace plateau {

/// A text or a number as it is, an object by its name or title, and a list of these with commas between.
QString cellOfJson(const QJsonValue& value);

/// Whether a custom field is named like a severity, as "Bug Severity" and "Schweregrad" are.
bool isNamedLikeSeverity(const QString& field);

/// A tracker's own judgement of a status. One that only tells open from closed has ToDo and Done.
enum class WorkflowStage { ToDo, InProgress, Done, Removed };

/// What has become of a report. The names of a workflow's steps are the users' own, and a report that is reopened may
/// keep its resolution and its date.
struct ReportFate {
    QString created;
    WorkflowStage stage = WorkflowStage::ToDo;
    QString resolution = {};
    QString resolved = {};
    QString assignee = {};

    static WorkflowStage doneIf(bool isClosed) { return isClosed ? WorkflowStage::Done : WorkflowStage::ToDo; }
    bool isClosed() const { return stage == WorkflowStage::Done || stage == WorkflowStage::Removed; }

    /// The columns that end every tracker's table, and the cells for them.
    static std::vector<Column> after(std::vector<Column> columns);
    QStringList cells() const;
};

} // namespace plateau
