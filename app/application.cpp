#include "app/application.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

#include <QApplication>
#include <QRawFont>
#include <QSettings>
#include <QTextLayout>

namespace plateau {

void setUpApplication()
{
    QCoreApplication::setOrganizationName("Plateau");
    QCoreApplication::setApplicationName("Plateau");
    QCoreApplication::setApplicationVersion(PLATEAU_VERSION);
    useLanguage(QSettings().value("language").toString());
}

void followLanguageWithFont()
{
    const QString word = Wording::units(TimeUnit::Week);
    QFont font = QApplication::font();
    if (QRawFont::fromFont(font).supportsCharacter(word.front()))
        return;
    QTextLayout layout(word, font);
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    if (const QList<QGlyphRun> runs = layout.glyphRuns(); !runs.isEmpty()) {
        font.setFamily(runs.front().rawFont().familyName());
        QApplication::setFont(font);
    }
}

} // namespace plateau
