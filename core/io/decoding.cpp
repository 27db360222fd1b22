#include "core/io/decoding.h"

#include "core/io/refusal.h"

#include <QStringDecoder>

namespace plateau {
namespace {

constexpr qsizetype sampleSize = 8192;

/// Without a mark, UTF-16 shows itself by the zero half of every Latin character.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes)
{
    const qsizetype pairs = std::min(bytes.size(), sampleSize) / 2;
    qsizetype zeroFirst = 0;
    qsizetype zeroSecond = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        zeroFirst += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
        zeroSecond += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
    }
    if (3 * std::max(zeroFirst, zeroSecond) <= pairs || 10 * std::min(zeroFirst, zeroSecond) > pairs)
        return std::nullopt;
    return zeroFirst > zeroSecond ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

bool looksBinary(const QByteArray& utf8)
{
    const QByteArray sample = utf8.left(sampleSize);
    const auto controls = std::ranges::count_if(sample, [](char byte) {
        return byte >= 0 && byte < ' ' && !QLatin1String("\t\n\r\f\x1a\x1b").contains(QLatin1Char(byte));
    });
    return sample.contains('\0') || 50 * controls > sample.size();
}

QByteArray toUtf8(const QByteArray& bytes)
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (!encoding)
        encoding = unmarkedUtf16(bytes);
    if (encoding)
        return QString(QStringDecoder(*encoding).decode(bytes)).toUtf8();
    if (bytes.isValidUtf8())
        return bytes;
    return QString(QStringDecoder("windows-1252").decode(bytes)).toUtf8();
}

} // namespace

QByteArray decodeText(const QByteArray& bytes)
{
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw Refusal(Text::tr("This is a workbook or an archive, not a text table. Save the sheet as CSV, or copy "
                               "its cells and paste them into the window."));
    QByteArray text = toUtf8(bytes);
    if (looksBinary(text) || text.startsWith("%PDF"))
        throw Refusal(Text::tr("This is a binary file, not a text table. Export the failures as CSV."));
    while (text.endsWith('\x1a'))
        text.chop(1);
    return text;
}

} // namespace plateau
