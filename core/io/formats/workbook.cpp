#include "core/io/formats/workbook.h"

#include "core/data/number.h"
#include "core/io/refusal.h"

#include <QXmlStreamReader>

namespace plateau {

void checkXml(const QXmlStreamReader& xml)
{
    if (xml.hasError())
        throw Refusal(Text::tr("The workbook is damaged: %1").arg(xml.errorString().toStdString()));
}

std::optional<std::string> serialDateText(double days)
{
    constexpr double daysTo1970 = 25'569;
    if (!(days >= 61 && days < 2'958'465))
        return std::nullopt;
    const auto timestamp = static_cast<Timestamp>(std::round((days - daysTo1970) * secondsPerDay));
    return toText({timestamp, timestamp % secondsPerDay != 0});
}

std::string cellNumberText(double value)
{
    return plainNumber(value == std::floor(value) ? value : QByteArray::number(value, 'g', 15).toDouble());
}

} // namespace plateau
