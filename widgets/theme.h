#pragma once

#include <QIcon>
#include <QPalette>

namespace plateau {

struct Model;

enum class Appearance { System, Light, Dark };

void applyAppearance(Appearance appearance);

/// The colours that a QPalette lacks, to go with one.
struct Theme {
    explicit Theme(const QPalette& palette);
    /// Dark on white, whatever the screen shows.
    static Theme paper();

    /// A model's own colour; grey, the colour of data, for null.
    QColor colourOf(const Model* model) const;

    /// Behind an invalid cell.
    QColor errorGround() const;

    bool isDark;
    QColor background;
    QColor text;
    QColor mutedText;
    QColor grid;
    QColor shade;
    QColor accent;
    QColor warning;
    QColor error;
};

/// `share` of the way from one colour to the other.
QColor mixed(const QColor& from, const QColor& to, double share);

/// The dashes that tell apart the models that share a colour, in pen widths; empty for the first round of colours.
QList<qreal> dashesOf(const Model* model);
/// A piece of the model's line for a legend, from `left` on; a dot for the data.
void paintSwatch(QPainter& painter, const Theme& theme, const Model* model, const QPointF& left, double length);

/// A line drawing from resources/icons in the text colour of the moment.
QIcon themedIcon(const QString& name);
/// A dot in the model's colour.
QIcon modelIcon(const Model* model);

} // namespace plateau
