#pragma once

#include <QDialog>

class QTextBrowser;

namespace plateau {

/// The pages of `docs/`, which are built into the program.
class ManualDialog : public QDialog {
    Q_OBJECT

public:
    /// Shows a page, such as "guide/release.md", in the window's one manual.
    static void display(QWidget* window, const QString& page);

private:
    explicit ManualDialog(QWidget* parent);

    QTextBrowser* m_text;
};

} // namespace plateau
