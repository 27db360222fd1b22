#pragma once

#include <QCoreApplication>

class QWidget;

namespace plateau {

class GlossaryDialog {
    Q_DECLARE_TR_FUNCTIONS(GlossaryDialog)

public:
    /// Opens it beside the window, or brings it to the front.
    static void show(QWidget* window);
};

} // namespace plateau
