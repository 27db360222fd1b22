#pragma once

#include "core/data/table/layout.h"

#include <QJsonValue>
#include <QStringList>

/// What the trackers share in turning an issue into a row.
namespace plateau {

/// A text or a number as it is, an object by its name or title, and a list of these with commas between.
QString cellOfJson(const QJsonValue& value);

/// What has become of a report, by the tracker's own judgement. The names of a workflow's steps are the users' own, and
/// a report that is reopened may keep its resolution and its date.
struct ReportFate {
    QString created;
    bool isClosed = false;
    QString resolution = {};
    QString resolved = {};

    /// The columns that end every tracker's table, and the cells for them.
    static std::vector<Column> after(std::vector<Column> columns);
    QStringList cells() const;
};

} // namespace plateau
