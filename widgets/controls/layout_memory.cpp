#include "widgets/controls/layout_memory.h"

#include <QSettings>
#include <QSplitter>

namespace plateau {

void rememberLayout(const QWidget& window)
{
    QSettings().setValue("layout/window", window.saveGeometry());
}

void restoreLayout(QWidget& window)
{
    const QSettings settings;
    window.restoreGeometry(settings.value("layout/window").toByteArray());
    for (QSplitter* splitter : window.findChildren<QSplitter*>()) {
        const QString key = "layout/" + splitter->objectName();
        splitter->restoreState(settings.value(key).toByteArray());
        // A splitter that was never on show has no sizes worth keeping.
        QObject::connect(splitter, &QSplitter::splitterMoved, splitter,
                         [splitter, key] { QSettings().setValue(key, splitter->saveState()); });
    }
}

} // namespace plateau
