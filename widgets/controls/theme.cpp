#include "widgets/controls/theme.h"

#include "core/forecast/catalogue.h"
#include "core/planning/verdict.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>

#include <cmath>
#include <numbers>

namespace plateau {
namespace {

constexpr std::size_t colourCount = 8;

/// The starting models come first, so that each has a solid line and a colour of its own.
std::size_t placeOf(const Ink& ink)
{
    static const std::vector<const Model*> order = [] {
        std::vector<const Model*> models = allModels();
        std::stable_partition(models.begin(), models.end(), [](const Model* model) {
            return std::ranges::count(startingModels(SeriesKind::Counts), model)
                       + std::ranges::count(startingModels(SeriesKind::Times), model)
                   > 0;
        });
        return models;
    }();
    return ink.model ? std::ranges::find(order, ink.model) - order.begin() : ink.number.value_or(0);
}

/// Each round of models begins one colour further on, so that relatives in the catalogue seldom share one.
std::size_t colourPlaceOf(const Ink& ink)
{
    const std::size_t place = placeOf(ink);
    return (place + (ink.model ? place / colourCount : 0)) % colourCount;
}

QPalette paletteOf(QColor window, QColor base, QColor text, QColor highlight, QColor link)
{
    QPalette palette(mixed(window, Qt::white, 0.04), window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(text, window, 0.55));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.03));
    palette.setColor(QPalette::PlaceholderText, mixed(text, base, 0.45));
    palette.setColor(QPalette::Highlight, highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, link);
    return palette;
}

/// Fusion, with the states made visible that it loses on a dark ground.
class ClearFusion : public QProxyStyle {
public:
    ClearFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const Theme theme(option->palette);
        painter->save();
        if (element == PE_IndicatorCheckBox && theme.isDark) {
            painter->setPen(theme.mutedText);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        } else if (element == PE_PanelButtonTool && option->state.testFlag(State_On)) {
            QColor tint = theme.accent;
            tint.setAlpha(56);
            painter->fillRect(option->rect.adjusted(1, 1, -1, -1), tint);
        }
        painter->restore();
    }
};

/// Paints afresh each time, so it follows the palette and any pixel density.
class PaintedIcon : public QIconEngine {
public:
    using Painting = std::function<void(QPainter&, const QRectF&, QIcon::Mode)>;

    explicit PaintedIcon(Painting painting) : m_painting(std::move(painting)) {}

    QIconEngine* clone() const override { return new PaintedIcon(m_painting); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        m_painting(*painter, rect, mode);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    Painting m_painting;
};

} // namespace

void applyAppearance(Appearance appearance)
{
    static const QString systemStyle = QApplication::style()->name();
    // Native styles ignore much of a palette that is not the system's.
    if (appearance == Appearance::System && systemStyle != "fusion")
        QApplication::setStyle(systemStyle);
    else if (!dynamic_cast<ClearFusion*>(QApplication::style()))
        QApplication::setStyle(new ClearFusion);
    if (appearance == Appearance::Light)
        QApplication::setPalette(paletteOf(0xf0f1f3, 0xffffff, 0x1c2024, 0x2a6fb8, 0x1a62ae));
    else if (appearance == Appearance::Dark)
        QApplication::setPalette(paletteOf(0x2d3035, 0x1e2024, 0xe4e6e9, 0x2f6cad, 0x7db8f5));
    else
        QApplication::setPalette(QPalette());
}

Theme::Theme(const QPalette& palette)
    : isDark(palette.color(QPalette::Base).lightness() < 128),
      background(palette.color(QPalette::Active, QPalette::Base)),
      text(palette.color(QPalette::Active, QPalette::Text)),
      mutedText(mixed(text, background, 0.36)),
      grid(mixed(background, text, 0.1)),
      shade(mixed(background, text, 0.035)),
      accent(isDark ? 0x7db8f5 : 0x1a62ae),
      warning(isDark ? 0xf0b849 : 0x9a6200),
      error(isDark ? 0xff8a80 : 0xc0271d)
{}

Theme Theme::paper()
{
    Theme theme(paletteOf(Qt::white, Qt::white, 0x15181c, Qt::black, Qt::black));
    theme.isPaper = true;
    return theme;
}

QColor Theme::colourOf(const Ink& ink) const
{
    if (ink.isData())
        return mixed(text, background, 0.45);
    if (ink.model == recommended())
        return isDark ? 0xb2f5ea : 0x00626b;
    // The colours follow the colour-blind-safe sets of Okabe and Ito, and of Tol. They are lighter on a dark ground.
    constexpr std::array<QRgb, colourCount> onLight{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7,
                                                    0xe69f00, 0x56b4e9, 0x882255, 0x332288};
    constexpr std::array<QRgb, colourCount> onDark{0x3d9be0, 0xf07a2e, 0x1fbf92, 0xe39bc4,
                                                   0xf0c541, 0x9fdcf7, 0xd1497f, 0x9d8cf0};
    return (isDark ? onDark : onLight).at(colourPlaceOf(ink));
}

QColor Theme::colourOf(Decision decision) const
{
    switch (decision) {
    case Decision::Go:
        return success();
    case Decision::Wait:
        return error;
    case Decision::Unknown:
        break;
    }
    return mutedText;
}

QColor Theme::errorGround() const
{
    return mixed(background, error, 0.25);
}

QColor mixed(const QColor& from, const QColor& to, double share)
{
    const auto between = [share](int a, int b) { return qRound(a + share * (b - a)); };
    return {between(from.red(), to.red()), between(from.green(), to.green()), between(from.blue(), to.blue())};
}

QList<qreal> dashesOf(const Ink& ink)
{
    // None is the even dash with which a solid line goes on after the data.
    const std::array<QList<qreal>, 7> rounds{
        {{}, {6, 1.5, 1, 1.5}, {1, 1.5}, {8, 1.5}, {5, 1.5, 1, 1.5, 1, 1.5}, {1, 1.2, 1, 4}, {8, 1.5, 3, 1.5}}};
    return rounds.at(ink.model == recommended() ? 0 : placeOf(ink) / colourCount % rounds.size());
}

void paintMark(QPainter& painter, const Theme& theme, const Ink& ink, const QPointF& centre)
{
    // A disc, a triangle, a diamond and a square; and then the same, hollow.
    constexpr std::array<std::pair<int, double>, 4> shapes{{{16, 0}, {3, 0}, {4, 0}, {4, 0.5}}};
    const std::size_t place = colourPlaceOf(ink);
    const std::pair<int, double> shape = shapes.at(place % shapes.size());
    QPolygonF outline;
    for (int corner = 0; corner < shape.first; ++corner) {
        const double angle = 2 * std::numbers::pi * (corner + shape.second) / shape.first;
        outline += centre + (shape.first > 4 ? 2.6 : 3.4) * QPointF(std::sin(angle), -std::cos(angle));
    }
    painter.save();
    painter.setPen(QPen(theme.colourOf(ink).darker(120), 1));
    painter.setBrush(place < shapes.size() ? theme.colourOf(ink) : theme.background);
    painter.drawPolygon(outline);
    painter.restore();
}

void paintSwatch(QPainter& painter, const Theme& theme, const Ink& ink, const QPointF& left, double length)
{
    const QPointF middle = left + QPointF(length / 2, 0);
    painter.save();
    QPen pen(theme.colourOf(ink), 1.7, Qt::SolidLine, Qt::FlatCap);
    pen.setDashPattern(dashesOf(ink));
    painter.setPen(pen);
    if (ink.isData())
        painter.drawEllipse(middle, 1.2, 1.2);
    else
        painter.drawLine(left, left + QPointF(length, 0));
    painter.restore();
    if (theme.isPaper && !ink.isData())
        paintMark(painter, theme, ink, middle);
}

QIcon themedIcon(const QString& name)
{
    QFile file(":/icons/" + name + ".svg");
    file.open(QIODevice::ReadOnly);
    return QIcon(new PaintedIcon([svg = file.readAll()](QPainter& painter, const QRectF& rect, QIcon::Mode mode) {
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const QPalette::ColorRole role = mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText;
        const QColor colour = QApplication::palette().color(group, role);
        QSvgRenderer(QByteArray(svg).replace("currentColor", colour.name().toLatin1())).render(&painter, rect);
    }));
}

QIcon modelIcon(const Model* model)
{
    return QIcon(new PaintedIcon([model](QPainter& painter, const QRectF& rect, QIcon::Mode) {
        const Theme theme(QApplication::palette());
        painter.setPen(QPen(theme.background, rect.height() / 16));
        painter.setBrush(theme.colourOf(model));
        painter.drawEllipse(rect.center(), 0.36 * rect.height(), 0.36 * rect.height());
    }));
}

} // namespace plateau
