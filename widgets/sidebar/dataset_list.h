#pragma once

#include "core/workspace/project.h"

#include <QListWidget>

namespace plateau {

/// The open data sets. A click shows one; a double click renames it.
class DatasetList : public QListWidget {
    Q_OBJECT

public:
    explicit DatasetList(Project& project, QWidget* parent = nullptr);

    void renameCurrent();
    /// The index of the data set at a place on the screen.
    std::optional<int> datasetAt(const QPoint& globalPosition) const;

private:
    void refresh();

    Project& m_project;
};

} // namespace plateau
