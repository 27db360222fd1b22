#pragma once

#include <QWidget>

class QPushButton;
class QToolButton;

namespace plateau {

class PlainLabel;

/// A tinted strip with a message, in place of a dialog that would stop the work. Hidden while it has none.
class Notice : public QWidget {
    Q_OBJECT

public:
    enum class Level { Information, Warning, Error };

    explicit Notice(QWidget* parent = nullptr);

    struct Action {
        QString name;
        std::function<void()> run;
    };

    /// An empty `text` hides it. An `action` gets a button.
    void display(Level level, const QString& text, Action action = {});
    void clear() { display(Level::Information, {}); }
    /// Says that it was saved, and offers to open it.
    void announceFile(const QString& path);
    void setClosable(bool closable);
    /// Shows an error in the notice at the top of the window that holds `source`.
    static void showError(const QWidget* source, const QString& message);
    static constexpr const char* ofTheWindow = "windowNotice";
    QString text() const;
    Level level() const { return m_level; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Level m_level = Level::Information;
    PlainLabel* m_label;
    QPushButton* m_action;
    std::function<void()> m_run;
    QToolButton* m_close;
};

} // namespace plateau
