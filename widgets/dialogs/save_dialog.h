#pragma once

#include <QWidget>

namespace plateau {

struct FileType {
    QString name;
    QString suffix;
};

/// What is saved. Only a project may take the place of a project.
enum class Saving { Export, Project };

/// Opens a save dialog and returns at once. `chosen` gets a path with a suffix, unless the user cancels, or chooses a
/// project's file for an export.
void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                    const std::vector<FileType>& types, const std::function<void(const QString&)>& chosen,
                    Saving saving = Saving::Export);

} // namespace plateau
