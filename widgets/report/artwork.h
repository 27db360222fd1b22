#pragma once

#include "core/presentation/report/contents.h"
#include "widgets/charts/chart_drawing.h"

#include <QImage>

#include <map>

namespace plateau::report {

/// A report's contents, with the drawings of its charts.
class Artwork {
public:
    explicit Artwork(Contents contents) : m_contents(std::move(contents)) {}
    Artwork(const Artwork&) = delete;
    Artwork& operator=(const Artwork&) = delete;

    const Contents& contents() const { return m_contents; }
    /// One of its own charts. Each is drawn on the interface thread, before the report is written on any.
    void draw(const Chart& chart);
    const ChartDrawing& drawingOf(const Chart& chart) const { return m_drawings.at(&chart); }

private:
    Contents m_contents;
    std::map<const Chart*, ChartDrawing> m_drawings;
};

QFont fontOf(Style style);

/// Null for an empty path, and if it cannot be read.
QImage logoAt(const QString& path);
/// Why a logo that was chosen cannot be read.
std::optional<Text> objectionToLogo(const QString& path);

} // namespace plateau::report
