#include "widgets/report/artwork.h"

#include <QDir>
#include <QImageReader>

namespace plateau::report {
namespace {

int pixelSizeOf(Style style)
{
    switch (style) {
    case Style::Title:
        return 22;
    case Style::Heading:
        return 15;
    case Style::Subheading:
        return 13;
    case Style::Lead:
        return 14;
    case Style::Body:
        return 11;
    case Style::Note:
        return 10;
    case Style::Warning:
        return 11;
    }
    return 11;
}

} // namespace

void Artwork::draw(const Chart& chart)
{
    QFont font = fontOf(Style::Note);
    font.setPixelSize(chart.size.width() > 300 ? 10 : 9);
    m_drawings.try_emplace(&chart, chart.spec, chart.size, font, Theme::paper());
}

QFont fontOf(Style style)
{
    QFont font;
    font.setPixelSize(pixelSizeOf(style));
    font.setBold(style <= Style::Subheading);
    font.setHintingPreference(QFont::PreferNoHinting);
    // A ligature would be copied, and searched for, as one unknown character.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QImage logoAt(const QString& path)
{
    if (path.isEmpty())
        return {};
    // About 400 dots to the inch, at the size at which it is printed.
    constexpr QSize most(640, 220);
    QImageReader reader(path);
    reader.setAutoTransform(true);
    if (const QSize own = reader.size(); own.isValid() && (own.boundedTo(most) != own || reader.format() == "svg"))
        reader.setScaledSize(own.scaled(most, Qt::KeepAspectRatio).expandedTo({1, 1}));
    return reader.read();
}

std::optional<Text> objectionToLogo(const QString& path)
{
    if (path.isEmpty() || !logoAt(path).isNull())
        return std::nullopt;
    return Text::tr("The logo “%1” cannot be read as a picture.").arg(QDir::toNativeSeparators(path).toStdString());
}

} // namespace plateau::report
