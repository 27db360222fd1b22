#pragma once

#include "core/data/base/progress.h"
#include "widgets/report/layout_boxes.h"

#include <QPageSize>

class QPagedPaintDevice;

namespace plateau::report {

/// A report whose charts have been drawn, laid out on numbered pages. Safe on any thread.
class Pages {
public:
    explicit Pages(std::shared_ptr<const Artwork> artwork);

    const Artwork& artwork() const { return *m_artwork; }
    std::size_t count() const { return m_pages.size(); }
    QPageSize paper() const;
    /// The size is in the document's pixels.
    QSizeF size() const;
    /// The share of a page's height that is used.
    double fillOf(std::size_t page) const;
    void paint(QPainter& painter, std::size_t page) const;

    /// Scaled to fit the device. False if `progress` stopped it, or the device would not start.
    bool print(QPagedPaintDevice& device, const Progress& progress = runToTheEnd) const;
    /// Absent if `progress` stopped it.
    std::optional<QByteArray> toPdf(const Progress& progress = runToTheEnd) const;

private:
    struct PlacedBox {
        double top;
        LayoutBox box;
    };
    using Page = std::vector<PlacedBox>;

    /// What one attempt at the layout does differently.
    struct Breaks {
        bool afterTheOpening = true;
        /// This page ends early, to pass something on to the last.
        std::optional<std::size_t> shortPage = {};
    };

    double textHeight() const;
    void paginate(const std::vector<std::vector<LayoutBox>>& sections, const Breaks& breaks);

    std::shared_ptr<const Artwork> m_artwork;
    std::vector<Page> m_pages;
};

} // namespace plateau::report
