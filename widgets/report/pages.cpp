#include "widgets/report/pages.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace plateau::report {
namespace {

constexpr double margin = 56;
constexpr double footerHeight = 16;
constexpr double sectionGap = 14;
/// A page with less on it looks like a mistake.
constexpr double leastFill = 0.25;

/// The height of the box, and of all that must stay with it.
double heightFrom(const std::vector<LayoutBox>& boxes, std::size_t index)
{
    const LayoutBox& box = boxes[index];
    return box.height + (box.needsTheNext && index + 1 < boxes.size() ? heightFrom(boxes, index + 1) : 0);
}

} // namespace

Pages::Pages(std::shared_ptr<const Artwork> artwork) : m_artwork(std::move(artwork))
{
    std::vector<std::vector<LayoutBox>> sections;
    for (const Section& section : m_artwork->contents().sections) {
        std::vector<LayoutBox>& boxes = sections.emplace_back();
        for (const Block& block : section)
            std::ranges::move(boxesOf(block, *m_artwork), std::back_inserter(boxes));
    }
    Breaks breaks;
    paginate(sections, breaks);
    const auto endsThinly = [this] { return count() > 1 && fillOf(count() - 1) < leastFill; };
    if (fillOf(0) < 2 * leastFill || (count() == 2 && endsThinly()) || (count() > 2 && fillOf(1) < leastFill)) {
        breaks.afterTheOpening = false;
        paginate(sections, breaks);
    }
    if (endsThinly()) {
        breaks.shortPage = count() - 2;
        paginate(sections, breaks);
    }
}

QPageSize Pages::paper() const
{
    return m_artwork->contents().paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter;
}

QSizeF Pages::size() const
{
    return 96 * paper().size(QPageSize::Inch);
}

double Pages::fillOf(std::size_t page) const
{
    return m_pages[page].empty() ? 0 : (m_pages[page].back().top + m_pages[page].back().box.height) / textHeight();
}

void Pages::paint(QPainter& painter, std::size_t page) const
{
    const double left = (size().width() - textWidth) / 2;
    for (const PlacedBox& placed : m_pages[page]) {
        painter.save();
        painter.translate(left, margin + placed.top);
        placed.box.paint(painter);
        painter.restore();
    }
    const QRectF line(left, size().height() - margin, textWidth, footerHeight);
    painter.setFont(fontOf(Style::Note));
    painter.setPen(Theme::paper().mutedText);
    painter.drawText(
        line, Qt::AlignLeft,
        QFontMetricsF(painter.font()).elidedText(m_artwork->contents().title, Qt::ElideRight, 0.8 * textWidth));
    painter.drawText(line, Qt::AlignRight,
                     QCoreApplication::translate("Report", "Page %1 of %2").arg(page + 1).arg(count()));
}

bool Pages::print(QPagedPaintDevice& device, const Progress& progress) const
{
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    const double scale = std::min(device.width() / size().width(), device.height() / size().height());
    if (std::abs(scale - 1) > 0.01)
        painter.scale(scale, scale);
    const QPageRanges wanted = device.pageRanges();
    bool isFirst = true;
    for (std::size_t page = 0; page < count(); ++page) {
        if (progress(static_cast<double>(page) / count()) == Proceed::Stop)
            return false;
        if (!wanted.isEmpty() && !wanted.contains(static_cast<int>(page) + 1))
            continue;
        if (!isFirst)
            device.newPage();
        isFirst = false;
        paint(painter, page);
    }
    return painter.end();
}

std::optional<QByteArray> Pages::toPdf(const Progress& progress) const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(m_artwork->contents().title);
    writer.setCreator(QCoreApplication::applicationName() + ' ' + QCoreApplication::applicationVersion());
    writer.setPageSize(paper());
    writer.setPageMargins({});
    writer.setResolution(96);
    return print(writer, progress) ? std::optional(buffer.data()) : std::nullopt;
}

double Pages::textHeight() const
{
    return size().height() - 2 * margin - footerHeight;
}

void Pages::paginate(const std::vector<std::vector<LayoutBox>>& sections, const Breaks& breaks)
{
    m_pages.assign(1, {});
    double top = 0;
    const auto place = [&](const LayoutBox& box) {
        m_pages.back().push_back({top, box});
        top += box.height;
    };
    const auto makeRoom = [&](double height) {
        const double room = textHeight() * (breaks.shortPage == count() - 1 ? 1 - leastFill : 1);
        const bool turns = top + height > room && !m_pages.back().empty();
        if (turns) {
            m_pages.emplace_back();
            top = 0;
        }
        return turns;
    };
    for (const std::vector<LayoutBox>& boxes : sections) {
        double height = 0;
        for (const LayoutBox& box : boxes)
            height += box.height;
        if (&boxes == &sections.front() + 1 && breaks.afterTheOpening && count() == 1)
            makeRoom(textHeight());
        makeRoom(height <= 0.55 * textHeight() ? height : textHeight() / 6);
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            const bool isNewPage = makeRoom(heightFrom(boxes, i));
            if (isNewPage && boxes[i].reprise)
                place(*boxes[i].reprise);
            place(boxes[i]);
        }
        top += sectionGap;
    }
}

} // namespace plateau::report
