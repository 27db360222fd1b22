#pragma once

#include <QDialog>

namespace plateau {

/// The version, and the licences of the program and of all that it is built from.
class AboutBox : public QDialog {
    Q_OBJECT

public:
    explicit AboutBox(QWidget* parent);
};

} // namespace plateau
