#pragma once

#include "core/presentation/charts/chart_spec.h"

#include <QIcon>
#include <QPalette>

namespace plateau {

enum class Decision;

enum class Appearance { System, Light, Dark };

void applyAppearance(Appearance appearance);

/// The colours that a QPalette lacks, to go with one.
struct Theme {
    explicit Theme(const QPalette& palette);
    /// Dark on white, whatever the screen shows.
    static Theme paper();

    QColor colourOf(const Ink& ink) const;

    QColor colourOf(Decision decision) const;
    /// The colour of a criterion that holds.
    QColor success() const { return isDark ? 0x6fd6a3 : 0x1b7a4b; }
    /// Behind an invalid cell.
    QColor errorGround() const;

    bool isDark;
    /// If so, lines carry marks as well as colours, to be told apart in grey.
    bool isPaper = false;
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

/// The dashes that tell apart the models that share a colour, in pen widths; empty for the first round of colours. No
/// two models have both the same colour and the same dashes.
QList<qreal> dashesOf(const Ink& ink);
/// The shape that goes with a colour.
void paintMark(QPainter& painter, const Theme& theme, const Ink& ink, const QPointF& centre);
/// A piece of the model's line for a legend, from `left` on; a dot for the data.
void paintSwatch(QPainter& painter, const Theme& theme, const Ink& ink, const QPointF& left, double length);

/// A line drawing from resources/icons in the text colour of the moment.
QIcon themedIcon(const QString& name);
/// A dot in the model's colour.
QIcon modelIcon(const Model* model);

} // namespace plateau
