#include "widgets/report/layout_boxes.h"

#include <QPainter>

#include <numeric>

namespace plateau::report {
namespace {

constexpr int wrapping = Qt::TextWordWrap | Qt::TextDontClip;
constexpr double keyWidth = 24;
constexpr double cellGap = 10;
constexpr double cellPadding = 3;

QRectF bounds(const QString& text, const QFont& font, double width, int flags = wrapping)
{
    return QFontMetricsF(font).boundingRect(QRectF(0, 0, width, 2000), flags, text);
}

/// A name without spaces must break somewhere.
int flagsFor(const QString& text, const QFont& font, double width)
{
    return bounds(text, font, width).width() > width ? Qt::TextWrapAnywhere | Qt::TextDontClip : wrapping;
}

void paintKey(QPainter& painter, const Model* model, double middle)
{
    paintSwatch(painter, Theme::paper(), model, QPointF(0, middle), keyWidth - 5);
}

class TableLayout {
public:
    explicit TableLayout(const Table& table) : m_table(table), m_font(fontOf(Style::Body))
    {
        m_font.setPixelSize(10);
        // The prose wraps, down to a third of the page.
        const auto leastWidth = [&] {
            const double width = measure();
            return table.proseColumn && !m_widths.empty()
                       ? width - std::max(m_widths[*table.proseColumn] - textWidth / 3, 0.0)
                       : width;
        };
        while (leastWidth() > textWidth && m_font.pixelSize() > 6)
            m_font.setPixelSize(m_font.pixelSize() - 1);
        const double spare = textWidth - measure();
        for (int column = 0; column < std::ssize(m_widths); ++column) {
            if (!table.proseColumn)
                m_widths[column] += spare / m_widths.size();
            else if (column == *table.proseColumn)
                m_widths[column] += spare;
        }
    }

    LayoutBox boxOf(const Table::Row& row, bool isHeader) const
    {
        QFont font = m_font;
        font.setBold(isHeader);
        std::vector<std::pair<QRectF, int>> cells;
        double left = 0;
        double height = 0;
        for (int column = 0; column < row.cells.size(); ++column) {
            const bool isFigure = column >= m_table.firstFigure && column < m_table.endOfFigures;
            const double indent = column == 0 ? (row.model ? keyWidth : 0) : cellGap;
            const double width = m_widths[column] - indent;
            const int flags =
                (column == m_table.proseColumn ? flagsFor(row.cells[column], font, width) : Qt::TextDontClip)
                | (isFigure ? Qt::AlignRight : Qt::AlignLeft);
            cells.emplace_back(QRectF(left + indent, cellPadding, width, 1), flags);
            height = std::max(height, bounds(row.cells[column], font, width, flags).height() + 2 * cellPadding);
            left += m_widths[column];
        }
        return {height,
                [row, font, cells, height, isHeader](QPainter& painter) {
                    const Theme theme = Theme::paper();
                    if (row.model)
                        paintKey(painter, row.model, height / 2);
                    painter.setPen(QPen(isHeader ? theme.mutedText : theme.grid, 0.7));
                    painter.drawLine(QPointF(0, height), QPointF(textWidth, height));
                    painter.setPen(theme.text);
                    painter.setFont(font);
                    for (int column = 0; column < row.cells.size(); ++column)
                        painter.drawText(cells[column].first, cells[column].second, row.cells[column]);
                },
                nullptr};
    }

private:
    /// Sets each column to the width of its content, and returns their sum.
    double measure()
    {
        m_widths.clear();
        const auto take = [this](const Table::Row& row, bool isHeader) {
            QFont font = m_font;
            font.setBold(isHeader);
            m_widths.resize(std::max<std::size_t>(m_widths.size(), row.cells.size()));
            for (int column = 0; column < row.cells.size(); ++column)
                m_widths[column] =
                    std::max(m_widths[column], QFontMetricsF(font).horizontalAdvance(row.cells[column])
                                                   + (column == 0 && row.model ? keyWidth : cellGap) + 2);
        };
        take({m_table.header}, true);
        for (const Table::Row& row : m_table.rows)
            take(row, false);
        return std::accumulate(m_widths.begin(), m_widths.end(), 0.0);
    }

    const Table& m_table;
    QFont m_font;
    std::vector<double> m_widths;
};

LayoutBox bannerOf(const Paragraph& paragraph)
{
    constexpr double padding = 9;
    QFont font = fontOf(Style::Heading);
    font.setPixelSize(17);
    const double width = textWidth - 3 * padding;
    const int flags = flagsFor(paragraph.text, font, width);
    const double height = bounds(paragraph.text, font, width, flags).height() + 2 * padding;
    const auto paint = [&paragraph, font, width, flags, height](QPainter& painter) {
        const Theme theme = Theme::paper();
        const QColor colour = theme.colourOf(*paragraph.decision);
        painter.fillRect(QRectF(0, 0, textWidth, height), mixed(theme.background, colour, 0.1));
        painter.fillRect(QRectF(0, 0, 5, height), colour);
        painter.setFont(font);
        painter.setPen(colour);
        painter.drawText(QRectF(2 * padding, padding, width, height), flags, paragraph.text);
    };
    return {height + 10, paint, nullptr, true};
}

std::vector<LayoutBox> split(const Paragraph& paragraph)
{
    if (paragraph.decision)
        return {bannerOf(paragraph)};
    const QFont font = fontOf(paragraph.style);
    const double indent = paragraph.model ? keyWidth : cellGap * (paragraph.style == Style::Warning ? 1 : 0);
    const double width = textWidth - indent;
    const int flags = flagsFor(paragraph.text, font, width);
    const double height = bounds(paragraph.text, font, width, flags).height();
    const double above = paragraph.style == Style::Subheading ? 6 : 0;
    const auto paint = [&paragraph, font, indent, width, height, flags, above](QPainter& painter) {
        const Theme theme = Theme::paper();
        painter.translate(0, above);
        if (paragraph.model)
            paintKey(painter, paragraph.model, QFontMetricsF(font).height() / 2);
        if (paragraph.style == Style::Warning)
            painter.fillRect(QRectF(2, 0, 3, height), QColor(0xe69f00));
        painter.setFont(font);
        painter.setPen(paragraph.style == Style::Note ? theme.mutedText : theme.text);
        painter.drawText(QRectF(indent, 0, width, height), flags, paragraph.text);
    };
    return {{above + height + (paragraph.style == Style::Lead ? 10 : 5), paint, nullptr,
             paragraph.style <= Style::Subheading}};
}

std::vector<LayoutBox> split(const Table& table)
{
    const TableLayout layout(table);
    std::vector<LayoutBox> boxes;
    std::shared_ptr<const LayoutBox> header;
    if (!table.header.isEmpty()) {
        header = std::make_shared<const LayoutBox>(layout.boxOf({table.header}, true));
        boxes.push_back(*header);
        boxes.back().needsTheNext = true;
    }
    for (const Table::Row& row : table.rows) {
        boxes.push_back(layout.boxOf(row, false));
        boxes.back().reprise = header;
    }
    if (!boxes.empty())
        boxes.back().height += 8;
    return boxes;
}

std::vector<LayoutBox> split(const ChartRow& row, const Artwork& artwork)
{
    const auto paint = [&row, &artwork](QPainter& painter) {
        for (const Chart& chart : row.charts) {
            artwork.drawingOf(chart).paint(painter);
            if (chart.marker)
                artwork.drawingOf(chart).paintMarker(painter, *chart.marker);
            painter.translate(chart.size.width() + chartGap, 0);
        }
    };
    return {{row.charts.front().size.height() + 6, paint, nullptr}};
}

std::vector<LayoutBox> split(const Letterhead& head)
{
    const QImage picture = logoAt(head.logoPath);
    const QSizeF logo = picture.isNull() ? QSizeF(0, 0) : QSizeF(picture.size()).scaled(150, 52, Qt::KeepAspectRatio);
    const double width = textWidth - logo.width() - cellGap;
    const int flags = flagsFor(head.title, fontOf(Style::Title), width);
    const double above = bounds(head.title, fontOf(Style::Title), width, flags).height() + 4;
    const double height = std::max(above + bounds(head.byline, fontOf(Style::Note), width).height(), logo.height()) + 8;
    const auto paint = [&head, picture, logo, width, flags, above, height](QPainter& painter) {
        const Theme theme = Theme::paper();
        painter.setFont(fontOf(Style::Title));
        painter.setPen(theme.text);
        painter.drawText(QRectF(0, 0, width, above), flags, head.title);
        painter.setFont(fontOf(Style::Note));
        painter.setPen(QPen(theme.mutedText, 0.7));
        painter.drawText(QRectF(0, above, width, 1), wrapping, head.byline);
        painter.drawLine(QPointF(0, height), QPointF(textWidth, height));
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        if (!picture.isNull())
            painter.drawImage(QRectF(QPointF(textWidth - logo.width(), 0), logo), picture);
    };
    return {{height + 14, paint, nullptr, true}};
}

std::vector<LayoutBox> split(const Tiles& tiles)
{
    constexpr double padding = 9;
    const double pitch = (textWidth + chartGap) / tiles.size();
    const double width = pitch - chartGap - 2 * padding;
    const QFont small = fontOf(Style::Note);
    double titles = 0;
    double details = 0;
    for (const Tile& tile : tiles) {
        titles = std::max(titles, bounds(tile.title, small, width).height());
        details = std::max(details, bounds(tile.detail, small, width).height());
    }
    const double height = titles + 27 + details + 2 * padding;
    const auto paint = [=, &tiles](QPainter& painter) {
        const Theme theme = Theme::paper();
        for (const Tile& tile : tiles) {
            painter.setPen(QPen(theme.grid.darker(115), 0.7));
            painter.drawRoundedRect(QRectF(0, 0, pitch - chartGap, height), 4, 4);
            painter.setFont(small);
            painter.setPen(theme.mutedText);
            painter.drawText(QRectF(padding, padding, width, 1), wrapping, tile.title);
            painter.drawText(QRectF(padding, padding + titles + 27, width, 1), wrapping, tile.detail);
            QFont large = fontOf(Style::Heading);
            for (large.setPixelSize(18);
                 large.pixelSize() > 8 && QFontMetricsF(large).horizontalAdvance(tile.value) > width;)
                large.setPixelSize(large.pixelSize() - 1);
            painter.setFont(large);
            painter.setPen(theme.text);
            painter.drawText(QRectF(padding, padding + titles, width, 27), Qt::AlignVCenter | Qt::TextDontClip,
                             tile.value);
            painter.translate(pitch, 0);
        }
    };
    return {{height + 12, paint, nullptr}};
}

} // namespace

std::vector<LayoutBox> boxesOf(const Block& block, const Artwork& artwork)
{
    const auto splitAny = [&artwork]<typename Kind>(const Kind& content) {
        if constexpr (std::is_same_v<Kind, ChartRow>)
            return split(content, artwork);
        else
            return split(content);
    };
    return std::visit(splitAny, block);
}

} // namespace plateau::report
