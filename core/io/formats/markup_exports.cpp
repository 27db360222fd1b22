#include "core/io/formats/markup_exports.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <charconv>

namespace plateau {
namespace {

bool isForbiddenInXml(unsigned code)
{
    return code < ' ' && code != '\t' && code != '\n' && code != '\r';
}

/// Blanks the characters that XML forbids, both as they are and as references such as &#27;.
void blankForbiddenCharacters(QByteArray& utf8)
{
    for (qsizetype at = 0; at < utf8.size(); ++at) {
        const char* here = utf8.constData() + at;
        if (isForbiddenInXml(static_cast<unsigned char>(*here))) {
            utf8[at] = ' ';
        } else if (here[0] == '&' && here[1] == '#') {
            const bool isHexadecimal = here[2] == 'x';
            unsigned code = 0;
            const std::from_chars_result number =
                std::from_chars(here + (isHexadecimal ? 3 : 2), utf8.constEnd(), code, isHexadecimal ? 16 : 10);
            const qsizetype size = number.ptr + 1 - here;
            const bool isSurrogate = code >= 0xD800 && code < 0xE000;
            if (number.ec == std::errc() && *number.ptr == ';' && (isForbiddenInXml(code) || isSurrogate))
                std::fill_n(utf8.data() + at, size, ' ');
        }
    }
}

/// Jira leaves some bare, and a browser shows all of them so.
QByteArray withAmpersandsEscaped(const QByteArray& xml)
{
    QByteArray escaped;
    qsizetype copied = 0;
    qsizetype verbatimFrom = xml.indexOf("<![CDATA[");
    for (qsizetype at = xml.indexOf('&'); at >= 0; at = xml.indexOf('&', at + 1)) {
        while (verbatimFrom >= 0 && verbatimFrom < at) {
            const qsizetype end = xml.indexOf("]]>", verbatimFrom);
            at = end < 0 ? xml.size() : std::max(at, end);
            verbatimFrom = end < 0 ? -1 : xml.indexOf("<![CDATA[", end);
        }
        const std::string_view rest = viewOfBytes(xml).substr(at);
        const auto opens = [rest](std::string_view reference) { return rest.starts_with(reference); };
        if (opens("&") && std::ranges::none_of(std::array{"&amp;", "&lt;", "&gt;", "&quot;", "&apos;", "&#"}, opens)) {
            escaped.append(xml.constData() + copied, at + 1 - copied).append("amp;");
            copied = at + 1;
        }
    }
    return copied == 0 ? xml : escaped.append(xml.constData() + copied, xml.size() - copied);
}

} // namespace

QString rootElementOf(const FormatInput& input)
{
    static const QRegularExpression root(
        R"(^(?:<\?.*?\?>\s*|<!--.*?-->\s*|<!doctype(?:[^>\[]|\[.*?\])*+>\s*)*+<(?:[\w.-]+:)?([a-z_][\w.-]*)(?:\s*/?>|\s+[\w:.-]+\s*=))",
        QRegularExpression::DotMatchesEverythingOption);
    // A browser puts a sentence about the missing style sheet before XML that is copied from it.
    static const QRegularExpression browserNote(R"(^[^<\n]*\bxml\b[^<\n]*\n\s*(?=<))");
    const QString opening = input.opening().remove(browserNote);
    if (opening.startsWith("<!doctype html"))
        return "html";
    const QRegularExpressionMatch match = root.match(opening);
    // A log's line may open with <error>, but nothing closes it.
    if (match.hasMatch() && (opening.contains("</") || opening.contains("/>") || match.capturedStart(1) > 1))
        return match.captured(1);
    if (match.captured(1) == "html")
        return "html";
    return opening.startsWith("<?xml") ? "xml" : "";
}

DecodedText decodeMarkup(const FormatInput& input)
{
    static const QRegularExpression declaration(R"((?:^<\?xml[^>]*encoding|<meta[^>]*charset)\s*=\s*["']?([\w-]+))");
    std::string encoding = input.settings.encoding;
    if (encoding.empty() && !input.bytes.isValidUtf8()) {
        const std::string declared = declaration.match(input.opening()).captured(1).toStdString();
        if (!declared.empty() && !declared.starts_with("utf") && QStringDecoder(declared.c_str()).isValid())
            encoding = declared;
    }
    DecodedText text = decodeText(input.bytes, encoding);
    blankForbiddenCharacters(text.utf8);
    // XML allows nothing before its declaration.
    text.utf8.remove(0, std::max<qsizetype>(text.utf8.indexOf('<'), 0));
    return text;
}

std::string parseExportedXml(const FormatInput& input, MarkupHandler& handler)
{
    const DecodedText text = decodeMarkup(input);
    parseXml(viewOfBytes(withAmpersandsEscaped(text.utf8)), handler, input.progress, XmlEncoding::Utf8);
    return text.encoding;
}

} // namespace plateau
