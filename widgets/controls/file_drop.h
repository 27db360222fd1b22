#pragma once

#include <QWidget>

namespace plateau {

/// Takes files dropped anywhere on a window, ahead of any child that accepts drops of its own, and
/// lights up the window while they hover.
class FileDrop : public QWidget {
    Q_OBJECT

public:
    explicit FileDrop(QWidget* window);

signals:
    void dropped(const QStringList& paths, const QPoint& globalPosition);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace plateau
