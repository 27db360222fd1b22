#include "widgets/charts/chart_legend.h"

#include "widgets/charts/chart_export.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QPainter>

namespace plateau {
namespace {

constexpr int legendSwatchRoom = 4 * gridStep + 4;

} // namespace

ChartLegend::ChartLegend(QWidget* parent) : QWidget(parent)
{
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Minimum);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setAccessibleName(tr("Legend"));
}

void ChartLegend::setModels(std::vector<const Model*> models)
{
    m_models = std::move(models);
    QStringList names;
    for (const Model* model : m_models)
        names += ChartExport::nameOf({}, model);
    setAccessibleDescription(names.join(", "));
    updateGeometry();
    update();
}

int ChartLegend::heightForWidth(int width) const
{
    return m_models.empty() ? 0 : boxesWithin(width).back().bottom() + 1;
}

void ChartLegend::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.text);
    const std::vector<QRect> boxes = boxesWithin(width());
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        paintSwatch(painter, theme, m_models[i], QPointF(boxes[i].left(), boxes[i].center().y() + 1),
                    legendSwatchRoom - 4);
        painter.drawText(boxes[i].adjusted(legendSwatchRoom, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                         ChartExport::nameOf({}, m_models[i]));
    }
}

std::vector<QRect> ChartLegend::boxesWithin(int width) const
{
    std::vector<QRect> boxes;
    QPoint corner;
    for (const Model* model : m_models) {
        const QSize size(legendSwatchRoom + fontMetrics().horizontalAdvance(ChartExport::nameOf({}, model)),
                         fontMetrics().height() + 2);
        if (corner.x() > 0 && corner.x() + size.width() > width)
            corner = {0, corner.y() + size.height()};
        boxes.emplace_back(corner, size);
        corner.rx() += size.width() + 3 * gridStep / 2;
    }
    return boxes;
}

} // namespace plateau
