#include "widgets/controls/tile_view.h"

#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QPainter>
#include <QVBoxLayout>

namespace plateau {

TileView::TileView(QWidget* parent)
    : QWidget(parent),
      m_title(new PlainLabel({}, PlainLabel::Tone::Muted)),
      m_value((new PlainLabel)->emphasised(1.7)),
      m_detail((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    // Without this, the tiles would jostle as the release is dragged.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2 * gridStep, gridStep + 2, gridStep / 2, gridStep + 2);
    layout->setSpacing(gridStep / 4);
    for (PlainLabel* label : {m_title, m_value, m_detail})
        layout->addWidget(label);
    layout->addStretch();
}

void TileView::present(const Tile& tile)
{
    m_tile = tile;
    m_title->setText(tile.title);
    m_value->setText(tile.value);
    m_detail->setText(tile.detail);
    setToolTip(Wording::toolTip(tile.meaning));
}

void TileView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.grid);
    painter.setBrush(theme.shade);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

} // namespace plateau
