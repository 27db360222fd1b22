#include "widgets/report/page_preview.h"

#include "widgets/controls/labels.h"

#include <QPainter>
#include <QScrollBar>

namespace plateau {
namespace {

constexpr int pageGap = 2 * gridStep;

} // namespace

PagePreview::PagePreview(QWidget* parent) : QAbstractScrollArea(parent)
{
    setAccessibleName(tr("Preview"));
    setFrameShape(NoFrame);
    setMinimumWidth(50 * gridStep);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
}

void PagePreview::setPages(std::shared_ptr<const report::Pages> pages)
{
    m_pages = std::move(pages);
    fitScrollBar();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), mixed(palette().window().color(), Qt::black, 0.2));
    for (std::size_t page = 0; m_pages && page < m_pages->count(); ++page) {
        const QRect sheet({pageGap, pageGap + static_cast<int>(page) * (sheetSize().height() + pageGap)
                                        - verticalScrollBar()->value()},
                          sheetSize());
        if (sheet.intersects(viewport()->rect()))
            painter.drawPixmap(sheet.topLeft(), pictureOf(page));
        else
            m_pictures.erase(page);
    }
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/)
{
    fitScrollBar();
}

QSize PagePreview::sheetSize() const
{
    return (m_pages->size() * (viewport()->width() - 2 * pageGap) / m_pages->size().width()).toSize();
}

void PagePreview::fitScrollBar()
{
    const int height = m_pages ? static_cast<int>(m_pages->count()) * (sheetSize().height() + pageGap) + pageGap : 0;
    verticalScrollBar()->setRange(0, std::max(height - viewport()->height(), 0));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(4 * gridStep);
    m_pictures.clear();
    viewport()->update();
}

const QPixmap& PagePreview::pictureOf(std::size_t page)
{
    QPixmap& picture = m_pictures[page];
    if (!picture.isNull())
        return picture;
    picture = QPixmap(sheetSize() * devicePixelRatio());
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = picture.width() / m_pages->size().width();
    painter.scale(scale, scale);
    m_pages->paint(painter, page);
    painter.end();
    picture.setDevicePixelRatio(devicePixelRatio());
    return picture;
}

} // namespace plateau
