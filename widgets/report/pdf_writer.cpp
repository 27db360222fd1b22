#include "widgets/report/pdf_writer.h"

#include "widgets/report/pieces.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace plateau::report {
namespace {

constexpr double footerHeight = 16;
constexpr double textHeight = pageSize.height() - 2 * margin - footerHeight;
constexpr double sectionGap = 14;

struct PlacedPiece {
    double top;
    Piece piece;
};

using Page = std::vector<PlacedPiece>;

std::vector<Page> paginate(const Document& document)
{
    std::vector<Page> pages(1);
    double top = 0;
    const auto place = [&](const Piece& piece) {
        pages.back().push_back({top, piece});
        top += piece.height;
    };
    const auto makeRoom = [&](double height) {
        const bool turns = top + height > textHeight && !pages.back().empty();
        if (turns) {
            pages.emplace_back();
            top = 0;
        }
        return turns;
    };
    for (const Section& section : document.sections) {
        std::vector<Piece> pieces;
        for (const Block& block : section)
            std::ranges::move(piecesOf(block), std::back_inserter(pieces));
        double height = 0;
        for (const Piece& piece : pieces)
            height += piece.height;
        makeRoom(height <= textHeight / 2 ? height : textHeight / 6);
        for (const Piece& piece : pieces) {
            if (makeRoom(piece.height) && piece.reprise)
                place(*piece.reprise);
            place(piece);
        }
        top += sectionGap;
    }
    return pages;
}

void paintFooter(QPainter& painter, const QString& title, std::size_t page, std::size_t pages)
{
    const QRectF line(margin, pageSize.height() - margin, textWidth, footerHeight);
    painter.setFont(fontOf(Style::Note));
    painter.setPen(Theme::paper().mutedText);
    painter.drawText(line, Qt::AlignLeft,
                     QFontMetricsF(painter.font()).elidedText(title, Qt::ElideRight, 0.8 * textWidth));
    painter.drawText(line, Qt::AlignRight, QCoreApplication::translate("Report", "Page %1 of %2").arg(page).arg(pages));
}

} // namespace

std::optional<QByteArray> toPdf(const Document& document, const Progress& progress)
{
    const std::vector<Page> pages = paginate(document);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(document.title);
    writer.setCreator(QCoreApplication::applicationName() + ' ' + QCoreApplication::applicationVersion());
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    writer.setResolution(96);
    QPainter painter(&writer);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (progress(static_cast<double>(page) / pages.size()) == Proceed::Stop)
            return std::nullopt;
        if (page > 0)
            writer.newPage();
        for (const PlacedPiece& placed : pages[page]) {
            painter.save();
            painter.translate(margin, margin + placed.top);
            placed.piece.paint(painter);
            painter.restore();
        }
        paintFooter(painter, document.title, page + 1, pages.size());
    }
    painter.end();
    return buffer.data();
}

} // namespace plateau::report
