#pragma once

#include "core/data/base/calendar.h"

#include <QList>
#include <QPointF>
#include <QStringList>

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
    /// The unit of a horizontal axis. The title carries the vertical one's.
    QString unit;
    Scale scale = Scale::Number;
    /// Labels the axis with dates.
    std::optional<Calendar> calendar = {};
    /// An axis of categories is labelled with these, at 0, 1, 2 and so on.
    QStringList categories = {};
    /// Whether its values are times of the series.
    bool isSeriesTime = false;
    /// `withLogAxes` sets this, and makes the range positive.
    bool isLogarithmic = false;
    /// The range that it takes if it is made logarithmic, where several charts must share one.
    std::optional<Range> logRange = {};

    static Axis ofCategories(const QStringList& names, const QString& unit = {})
    {
        return {{-0.5, names.size() - 0.5}, unit, Scale::Number, {}, names};
    }

    bool operator==(const Axis&) const = default;
};

enum class Stroke { Solid, Dashed, Thin, Dots, Faint };

/// Whose colour something has: a model's, one of the palette's, or else the grey of data.
struct Ink {
    Ink(const Model* owner = nullptr) : model(owner) {}
    static Ink numbered(int place)
    {
        Ink ink;
        ink.number = place;
        return ink;
    }

    const Model* model;
    std::optional<int> number;

    bool isData() const { return !model && !number; }
    bool operator==(const Ink&) const = default;
};

struct Trace {
    Ink ink;
    Stroke stroke = Stroke::Solid;
    /// Finite, in order of x.
    QList<QPointF> points;
    /// Puts it in a legend above the plot.
    QString label = {};
    /// The trace's values are its heights times this. Unless this is 1, the trace goes by the right axis.
    double scale = 1;

    bool operator==(const Trace&) const = default;
};

/// A shaded area between two lines.
struct Band {
    /// The height of an edge that is open. It is beyond every axis.
    static constexpr double openEnd = 1e100;

    Ink ink;
    QList<QPointF> low;
    QList<QPointF> high;

    bool operator==(const Band&) const = default;
};

/// A bar, or a cell of a heat map.
struct Patch {
    Ink ink;
    Range x;
    Range y;
    /// The strength runs from 0, which is next to the ground's colour, to 1.
    double strength = 1;
    /// Inside if it fits; for a bar, otherwise beside it.
    QString label = {};
    /// What the patch stands for, in words.
    QString description = {};

    bool operator==(const Patch&) const = default;
};

/// A named vertical line.
struct Landmark {
    double x = 0;
    QString label;

    bool operator==(const Landmark&) const = default;
};

/// A name beside a point of a scatter chart.
struct PointLabel {
    QPointF point;
    QString text;

    bool operator==(const PointLabel&) const = default;
};

/// What a chart shows, apart from its size and colours. It is drawn alike on screen, in files and in the report.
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
    std::vector<Landmark> landmarks = {};
    std::vector<Patch> patches = {};
    /// The index of the one that is framed.
    std::optional<std::size_t> chosenPatch = {};
    /// Gives it a right axis, whose values are the left one's times this.
    std::optional<double> rightScale = {};
    /// Where new code came in, rising. `PhaseMarks` fills it in for every chart alike.
    std::vector<double> codeDrops = {};
    /// The first ones get the best places. A label that finds no free place is left out.
    std::vector<PointLabel> pointLabels = {};

    static ChartSpec empty(const QString& title, const QString& reason) { return {title, {}, {}, {}, {}, {}, reason}; }
    bool isHeatMap() const { return !x.categories.isEmpty() && !y.categories.isEmpty(); }

    bool operator==(const ChartSpec&) const = default;
};

/// The release line and where each curve crosses it. Apart from the ChartSpec, because it moves with the hand.
struct ChartMarker {
    struct Crossing {
        Ink ink;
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
