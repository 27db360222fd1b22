#pragma once

#include "widgets/report/artwork.h"

namespace plateau::report {

/// A strip as wide as the text that is never split over pages: a paragraph, a table row or a row of charts.
struct LayoutBox {
    double height = 0;
    /// Paints with the strip's top left corner at the origin.
    std::function<void(QPainter&)> paint;
    /// Goes before it, if it is the first box on a page: the header of its table.
    std::shared_ptr<const LayoutBox> reprise;
    /// A heading never ends a page.
    bool needsTheNext = false;
};

/// The boxes refer to the block and the artwork.
std::vector<LayoutBox> boxesOf(const Block& block, const Artwork& artwork);

} // namespace plateau::report
