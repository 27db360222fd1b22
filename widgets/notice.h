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

    /// An empty `text` hides it. With an `action`, it has a button of that name.
    void display(Level level, const QString& text, const QString& action = {});
    void clear() { display(Level::Information, {}); }
    void setClosable(bool closable);
    QString text() const;
    Level level() const { return m_level; }

signals:
    void actionChosen();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Level m_level = Level::Information;
    PlainLabel* m_label;
    QPushButton* m_action;
    QToolButton* m_close;
};

} // namespace plateau
