#include "widgets/controls/labels.h"

#include "widgets/controls/theme.h"

#include <QApplication>

namespace plateau {

PlainLabel::PlainLabel(const QString& text, Tone tone, QWidget* parent) : QLabel(parent), m_tone(tone)
{
    setTextFormat(Qt::PlainText);
    setText(text);
    followPalette();
}

PlainLabel* PlainLabel::emphasised(double scale)
{
    QFont bold = font();
    bold.setBold(true);
    bold.setPointSizeF(bold.pointSizeF() * scale);
    setFont(bold);
    return this;
}

PlainLabel* PlainLabel::wrapped()
{
    setWordWrap(true);
    return this;
}

void PlainLabel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        followPalette();
    QLabel::changeEvent(event);
}

void PlainLabel::followPalette()
{
    const QColor muted = Theme(QApplication::palette()).mutedText;
    if (m_tone == Tone::Normal || palette().color(QPalette::WindowText) == muted)
        return;
    QPalette own;
    own.setColor(QPalette::WindowText, muted);
    own.setColor(QPalette::Text, muted);
    setPalette(own);
}

} // namespace plateau
