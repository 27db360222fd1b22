#include "widgets/report/svg_picture.h"

#include "core/io/output/output_file.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QtMath>

namespace plateau::report {
namespace {

QString svgNumber(double value)
{
    return QString::number(std::round(100 * value) / 100, 'g', 9);
}

QString svgPoint(const QPointF& point)
{
    return svgNumber(point.x()) + ' ' + svgNumber(point.y());
}

QString svgAttribute(const QString& name, const QString& value)
{
    return ' ' + name + "=\"" + value + '"';
}

QString svgViewport(const QRectF& box)
{
    return svgAttribute("width", svgNumber(box.width())) + svgAttribute("height", svgNumber(box.height()))
           + svgAttribute("viewBox", svgPoint(box.topLeft()) + ' ' + svgPoint({box.width(), box.height()}));
}

/// Asks the painter for its state as each shape is drawn.
class SvgEngine : public QPaintEngine {
public:
    SvgEngine() : QPaintEngine(AllFeatures) {}

    const QString& elements() const { return m_elements; }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override
    {
        flushPath();
        clipTo({});
        return true;
    }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*target*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {}

    void drawPath(const QPainterPath& path) override { addPath(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode)
            path.closeSubpath();
        addPath(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    using QPaintEngine::drawEllipse;
    void drawEllipse(const QRectF& rect) override
    {
        const QRectF box = painter()->combinedTransform().mapRect(rect);
        addElement("<ellipse" + svgAttribute("cx", svgNumber(box.center().x()))
                   + svgAttribute("cy", svgNumber(box.center().y())) + svgAttribute("rx", svgNumber(box.width() / 2))
                   + svgAttribute("ry", svgNumber(box.height() / 2)) + fill(painter()->brush()) + stroke() + "/>");
    }

    void drawTextItem(const QPointF& baseline, const QTextItem& item) override
    {
        const QPointF at = painter()->combinedTransform().map(baseline);
        // The reader's font may be wider than the one that the chart was laid out in.
        addElement("<text" + svgAttribute("x", svgNumber(at.x())) + svgAttribute("y", svgNumber(at.y()))
                   + svgAttribute("font-size", svgNumber(scale() * QFontInfo(item.font()).pixelSize()))
                   + (item.font().bold() ? svgAttribute("font-weight", "bold") : QString())
                   + svgAttribute("textLength", svgNumber(scale() * item.width()))
                   + svgAttribute("lengthAdjust", "spacingAndGlyphs") + colour("fill", painter()->pen().color()) + '>'
                   + asMarkup(item.text()) + "</text>");
    }

private:
    double scale() const { return std::sqrt(std::abs(painter()->combinedTransform().determinant())); }

    QString colour(const QString& role, const QColor& own) const
    {
        const double opacity = own.alphaF() * painter()->opacity();
        return svgAttribute(role, own.name())
               + (opacity < 1 ? svgAttribute(role + "-opacity", svgNumber(opacity)) : QString());
    }

    QString fill(const QBrush& brush) const
    {
        return brush.style() == Qt::NoBrush ? svgAttribute("fill", "none") : colour("fill", brush.color());
    }

    QString stroke() const
    {
        const QPen pen = painter()->pen();
        if (pen.style() == Qt::NoPen)
            return {};
        const double width = pen.isCosmetic() ? std::max(pen.widthF(), 1.0) : scale() * pen.widthF();
        QStringList dashes;
        for (const double dash : pen.dashPattern())
            dashes += svgNumber(dash * width);
        return colour("stroke", pen.color()) + svgAttribute("stroke-width", svgNumber(width))
               + (dashes.isEmpty() ? QString() : svgAttribute("stroke-dasharray", dashes.join(' ')));
    }

    /// Qt Charts draws a curve a segment at a time. Lines of one look that follow each other become one element.
    void addPath(const QPainterPath& own, const QBrush& brush)
    {
        const QString outline = stroke();
        if (own.isEmpty() || (outline.isEmpty() && brush.style() == Qt::NoBrush))
            return;
        followClip();
        if (const QString look = fill(brush) + outline; look != m_look || brush.style() != Qt::NoBrush) {
            flushPath();
            m_look = look;
        }
        const QPainterPath path = painter()->combinedTransform().map(own);
        for (int i = 0; i < path.elementCount(); ++i) {
            const QPainterPath::Element element = path.elementAt(i);
            const QString point = svgPoint(element);
            // The commands are in the order of QPainterPath::ElementType.
            if (!element.isMoveTo() || m_path.isEmpty() || point != m_lastPoint)
                m_path += QStringLiteral("MLC ").at(element.type) + point;
            m_lastPoint = point;
        }
    }

    void addElement(const QString& element)
    {
        followClip();
        flushPath();
        m_elements += element;
    }

    void flushPath()
    {
        if (!m_path.isEmpty())
            m_elements += "<path" + svgAttribute("d", m_path) + m_look + "/>";
        m_path.clear();
    }

    void followClip()
    {
        clipTo(painter()->hasClipping()
                   ? std::optional(painter()->combinedTransform().mapRect(painter()->clipBoundingRect()))
                   : std::nullopt);
    }

    /// An inner svg element clips without needing an id.
    void clipTo(const std::optional<QRectF>& box)
    {
        const QString clip = box ? "<svg" + svgAttribute("x", svgNumber(box->x()))
                                       + svgAttribute("y", svgNumber(box->y())) + svgViewport(*box) + '>'
                                 : QString();
        if (clip == m_clip)
            return;
        flushPath();
        m_elements += (m_clip.isEmpty() ? QString() : QStringLiteral("</svg>")) + clip;
        m_clip = clip;
    }

    QString m_elements;
    /// The tag that is open. Empty if nothing clips.
    QString m_clip;
    /// The path of the element that is not yet written.
    QString m_path;
    QString m_look;
    QString m_lastPoint;
};

class SvgCanvas : public QPaintDevice {
public:
    SvgCanvas(const QSizeF& size, SvgEngine& engine) : m_size(size), m_engine(engine) {}

    QPaintEngine* paintEngine() const override { return &m_engine; }

protected:
    int metric(PaintDeviceMetric which) const override
    {
        constexpr int dotsPerInch = 96;
        switch (which) {
        case PdmWidth:
            return qCeil(m_size.width());
        case PdmHeight:
            return qCeil(m_size.height());
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return dotsPerInch;
        case PdmDepth:
            return 32;
        case PdmDevicePixelRatioScaled:
            return qRound(devicePixelRatioFScale());
        default:
            return 1;
        }
    }

private:
    QSizeF m_size;
    SvgEngine& m_engine;
};

} // namespace

QString asMarkup(const QString& text)
{
    return printable(text).toHtmlEscaped();
}

QString svgOf(const QSizeF& size, const QString& description, const std::function<void(QPainter&)>& paint)
{
    SvgEngine engine;
    SvgCanvas canvas(size, engine);
    QPainter painter(&canvas);
    paint(painter);
    painter.end();
    return "<svg" + svgViewport({{}, size}) + svgAttribute("stroke-linejoin", "round")
           + (description.isEmpty() ? svgAttribute("aria-hidden", "true")
                                    : svgAttribute("role", "img") + svgAttribute("aria-label", asMarkup(description)))
           + '>' + engine.elements() + "</svg>";
}

QByteArray svgFileOf(const QSizeF& size, const QString& description, const std::function<void(QPainter&)>& paint)
{
    const QString own = svgAttribute("xmlns", "http://www.w3.org/2000/svg") + svgAttribute("xml:space", "preserve")
                        + svgAttribute("font-family", "DejaVu Sans, Verdana, sans-serif");
    return svgOf(size, description, paint).insert(QStringLiteral("<svg").size(), own).toUtf8();
}

} // namespace plateau::report
