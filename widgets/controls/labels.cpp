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
    const Theme theme(QApplication::palette());
    const QColor colour = m_tone == Tone::Warning ? theme.warning : theme.mutedText;
    if (m_tone == Tone::Normal || palette().color(QPalette::WindowText) == colour)
        return;
    QPalette own;
    own.setColor(QPalette::WindowText, colour);
    own.setColor(QPalette::Text, colour);
    setPalette(own);
}

} // namespace plateau
