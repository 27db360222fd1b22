#include "widgets/controls/file_drop.h"

#include "widgets/controls/theme.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QPainter>

namespace plateau {
namespace {

QStringList localFiles(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile())
            paths += url.toLocalFile();
    }
    return paths;
}

} // namespace

FileDrop::FileDrop(QWidget* window) : QWidget(window)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    window->setAcceptDrops(true);
    QCoreApplication::instance()->installEventFilter(this);
}

bool FileDrop::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::DragLeave)
        hide();
    if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop)
        return false;
    const auto* widget = qobject_cast<QWidget*>(watched);
    auto* drop = static_cast<QDropEvent*>(event);
    const QStringList paths = localFiles(*drop->mimeData());
    if (!widget || widget->window() != window() || paths.isEmpty())
        return false;

    // The proposed action is never taken, because after a move a file manager deletes the original.
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    setGeometry(window()->rect());
    raise();
    setVisible(type != QEvent::Drop);
    if (type == QEvent::Drop)
        emit dropped(paths, widget->mapToGlobal(drop->position().toPoint()));
    return true;
}

void FileDrop::paintEvent(QPaintEvent* /*event*/)
{
    QColor accent = Theme(palette()).accent;
    QPainter painter(this);
    painter.setPen(QPen(accent, 6));
    accent.setAlpha(24);
    painter.setBrush(accent);
    painter.drawRect(rect());
}

} // namespace plateau
