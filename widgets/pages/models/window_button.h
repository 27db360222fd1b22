#pragma once

#include "core/workspace/project.h"

#include <QToolButton>

namespace plateau {

class TimeField;

/// Says which part of the data is fitted, and opens a small form to choose it.
class WindowButton : public QToolButton {
    Q_OBJECT

public:
    explicit WindowButton(Project& project, QWidget* parent = nullptr);

private:
    void refresh();

    Project& m_project;
    TimeField* m_from;
    TimeField* m_to;
    QAction* m_growth;
};

} // namespace plateau
