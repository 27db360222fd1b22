#include "core/io/formats/decoding.h"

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
        return static_cast<unsigned char>(byte) < ' ' && !QLatin1String("\t\n\r\f\x1a\x1b").contains(QLatin1Char(byte));
    });
    return controls > 2 && 50 * controls > sample.size();
}

/// What a sample of bytes turns into under one encoding.
struct Trial {
    qsizetype errors = 0;
    qsizetype beyondAscii = 0;
    qsizetype kana = 0;
    qsizetype halfWidthKana = 0;
    /// Characters beyond ASCII that follow another: the rule in Chinese and Japanese, and rare in European words.
    qsizetype inRuns = 0;

    Trial(const QByteArray& sample, const char* encoding)
    {
        const QString text = QStringDecoder(encoding).decode(sample);
        char16_t previous = 0;
        for (const QChar letter : text) {
            const char16_t code = letter.unicode();
            errors += code == 0xFFFD || (code >= 0xE000 && code < 0xF900) ? 1 : 0;
            beyondAscii += code > 0x7F ? 1 : 0;
            kana += code >= 0x3041 && code <= 0x30FC ? 1 : 0;
            halfWidthKana += code >= 0xFF61 && code <= 0xFF9F ? 1 : 0;
            inRuns += code > 0x7F && previous > 0x7F ? 1 : 0;
            previous = code;
        }
    }

    bool looksEastAsian() const { return errors == 0 && beyondAscii > 0 && 4 * inRuns >= beyondAscii; }
};

const char* detectEncoding(const QByteArray& bytes)
{
    std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    if (!marked)
        marked = unmarkedUtf16(bytes);
    if (marked)
        return QStringConverter::nameForEncoding(*marked);
    if (bytes.isValidUtf8())
        return "UTF-8";
    const char* firstOdd =
        std::ranges::find_if(bytes, [](char byte) { return static_cast<unsigned char>(byte) > 0x7F; });
    const QByteArray sample = bytes.mid(firstOdd - bytes.begin(), 8 * sampleSize);
    if (const Trial trial(sample, "UTF-8"); 4 * trial.errors < trial.beyondAscii)
        return "UTF-8";
    if (const Trial trial(sample, "Shift_JIS");
        trial.looksEastAsian() && 3 * trial.halfWidthKana < trial.beyondAscii + 3 * trial.kana)
        return "Shift_JIS";
    return Trial(sample, "GB18030").looksEastAsian() ? "GB18030" : "windows-1252";
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const std::string& encoding)
{
    DecodedText text{bytes, encoding.empty() ? detectEncoding(bytes) : encoding};
    QStringDecoder decoder(text.encoding.c_str());
    if (!decoder.isValid())
        throw Refusal(Text::tr("“%1” is not a known encoding.").arg(excerpt(encoding)), Remedy::Options);
    if (text.encoding != "UTF-8" || !bytes.isValidUtf8())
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
