#pragma once

#include <QToolButton>

namespace plateau {

class Project;

/// Marks the release on show as shipped on a day that it asks for, or takes that mark away.
class ShippingButton : public QToolButton {
    Q_OBJECT

public:
    explicit ShippingButton(Project& project, QWidget* parent = nullptr);

    void refresh();

private:
    void askForDay();

    Project& m_project;
};

} // namespace plateau
