#include "core/io/formats/decoding.h"

#include "core/io/formats/code_page.h"
#include "core/io/refusal.h"

#include <QStringDecoder>

#include <algorithm>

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
        return static_cast<unsigned char>(byte) < ' ' && !QLatin1String("\t\n\r\f\x1a\x1b").contains(QLatin1Char(byte));
    });
    return controls > 2 && 50 * controls > sample.size();
}

std::string detectEncoding(const QByteArray& bytes, bool isValidUtf8)
{
    std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    if (!marked)
        marked = unmarkedUtf16(bytes);
    if (marked)
        return QStringConverter::nameForEncoding(*marked);
    return isValidUtf8 ? "UTF-8" : likeliestCodePage(bytes);
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const std::string& encoding)
{
    const bool isValidUtf8 = bytes.isValidUtf8();
    DecodedText text{bytes, encoding.empty() ? detectEncoding(bytes, isValidUtf8) : encoding};
    QStringDecoder decoder(text.encoding.c_str());
    if (!decoder.isValid())
        throw Refusal(Text::tr("“%1” is not a known encoding.").arg(excerpt(encoding)), Remedy::Options);
    if (text.encoding != "UTF-8" || !isValidUtf8)
        text.utf8 = QString(decoder.decode(bytes)).toUtf8();
    while (text.utf8.startsWith("\xEF\xBB\xBF"))
        text.utf8 = text.utf8.mid(3);
    if (looksBinary(text.utf8) || text.utf8.startsWith("%PDF"))
        throw Refusal(
            Text::tr("This is a binary file, not a table or a log. Export the failures as CSV or as a workbook."));
    // A log that was cut off by a crash often has a run of these.
    if (text.utf8.contains('\0'))
        text.utf8.replace('\0', ' ');
    while (text.utf8.endsWith('\x1a'))
        text.utf8.chop(1);
    return text;
}

} // namespace plateau
