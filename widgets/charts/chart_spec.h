#pragma once

#include "core/data/calendar.h"

#include <QList>
#include <QPointF>
#include <QString>

#include <optional>
#include <vector>

namespace plateau {

struct Model;

struct Range {
    double low = 0;
    double high = 1;

    double span() const { return high - low; }
    bool contains(double value) const { return value >= low && value <= high; }
    bool operator==(const Range&) const = default;
};

enum class Scale { Number, Percent };

struct Axis {
    Range range;
    /// Of a horizontal axis. The title carries the vertical one's.
    QString unit;
    Scale scale = Scale::Number;
    /// Labels the axis with dates.
    std::optional<Calendar> calendar = {};

    bool operator==(const Axis&) const = default;
};

enum class Stroke { Solid, Dashed, Thin, Dots };

struct Trace {
    /// Null for observed data.
    const Model* model = nullptr;
    Stroke stroke = Stroke::Solid;
    /// Finite, in order of x.
    QList<QPointF> points;

    bool operator==(const Trace&) const = default;
};

/// A shaded area between two lines.
struct Band {
    /// Null for one that belongs to the data.
    const Model* model = nullptr;
    QList<QPointF> low;
    QList<QPointF> high;

    bool operator==(const Band&) const = default;
};

/// All that a chart shows, apart from its size and colours. Drawn alike on screen, in files and in the report.
struct ChartSpec {
    QString title;
    Axis x;
    Axis y;
    std::vector<Trace> traces;
    std::vector<Band> bands;
    /// The ground is shaded from this x on, where the data end.
    std::optional<double> forecastFrom;
    /// Stands in for traces that cannot be drawn.
    QString placeholder;

    bool operator==(const ChartSpec&) const = default;
};

/// The release line and where each curve crosses it. Apart from the ChartSpec, because it moves with the hand.
struct ChartMarker {
    struct Crossing {
        const Model* model = nullptr;
        double y = 0;
        QString label;
        /// The label keeps clear of the curve by this.
        bool isRising = false;

        bool operator==(const Crossing&) const = default;
    };

    double x = 0;
    std::vector<Crossing> crossings;

    bool operator==(const ChartMarker&) const = default;
};

} // namespace plateau
