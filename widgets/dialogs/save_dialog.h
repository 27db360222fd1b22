#pragma once

#include <QWidget>

namespace plateau {

struct FileType {
    QString name;
    QString suffix;
};

/// Opens a save dialog and returns at once. `chosen` gets a path with a suffix, unless the user cancels.
void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                    const std::vector<FileType>& types, const std::function<void(const QString&)>& chosen);

} // namespace plateau
