#pragma once

#include <QJsonDocument>
#include <QMap>

namespace plateau::test {

/// What the built program made of a command line.
struct ProgramRun {
    /// -1 after a crash.
    int status = 0;
    QString output;
    QString errors;

    QJsonDocument json(int line = 0) const { return QJsonDocument::fromJson(output.split('\n').value(line).toUtf8()); }
};

/// As on a build server, without a display, and with these variables set.
ProgramRun runProgram(const QStringList& arguments, const QMap<QString, QString>& variables = {});

} // namespace plateau::test
