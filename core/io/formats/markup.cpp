#include "core/io/formats/markup.h"

#include "core/io/refusal.h"

#include <QScopeGuard>
#include <QString>

#include <charconv>
#include <deque>
#include <libxml/HTMLparser.h>
#include <libxml/SAX2.h>
#include <mutex>

namespace plateau {
namespace {

std::string_view xmlView(const xmlChar* text)
{
    return text ? reinterpret_cast<const char*>(text) : "";
}

std::string_view xmlView(const xmlChar* text, std::ptrdiff_t size)
{
    return {reinterpret_cast<const char*>(text), static_cast<std::size_t>(size)};
}

/// Passes libxml2's calls on to a handler, and keeps its exceptions from unwinding through C.
class SaxRelay {
public:
    explicit SaxRelay(MarkupHandler& handler) : m_handler(handler)
    {
        static std::once_flag initialised;
        std::call_once(initialised, xmlInitParser);
    }

    static xmlSAXHandler xmlCallbacks()
    {
        xmlSAXHandler callbacks = commonCallbacks();
        callbacks.startElementNs = [](void* self, const xmlChar* name, const xmlChar*, const xmlChar*, int,
                                      const xmlChar**, int count, int, const xmlChar** attributes) {
            guarded(self, [&](SaxRelay& relay) { relay.startXml(name, count, attributes); });
        };
        callbacks.endElementNs = [](void* self, const xmlChar* name, const xmlChar*, const xmlChar*) {
            guarded(self, [&](SaxRelay& relay) { relay.m_handler.end(xmlView(name)); });
        };
        callbacks.cdataBlock = callbacks.characters;
        callbacks.serror = [](void* self, auto* error) {
            if (error->level == XML_ERR_FATAL)
                static_cast<SaxRelay*>(self)->noteError(error->line, error->message);
        };
        return callbacks;
    }

    static xmlSAXHandler htmlCallbacks()
    {
        xmlSAXHandler callbacks = commonCallbacks();
        callbacks.startElement = [](void* self, const xmlChar* name, const xmlChar** attributes) {
            guarded(self, [&](SaxRelay& relay) { relay.startHtml(name, attributes); });
        };
        callbacks.endElement = [](void* self, const xmlChar* name) {
            guarded(self, [&](SaxRelay& relay) { relay.m_handler.end(xmlView(name)); });
        };
        // Scripts and styles.
        callbacks.cdataBlock = [](void*, const xmlChar*, int) {};
        callbacks.serror = [](void*, auto*) {};
        return callbacks;
    }

    void attach(xmlParserCtxt* parser)
    {
        if (!parser)
            throw std::bad_alloc();
        m_parser = parser;
    }

    void throwIfFailed() const
    {
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

    void noteError(int line, const char* message)
    {
        if (!m_failure)
            m_failure = std::make_exception_ptr(
                Refusal(Text::tr("Line %1: the XML is damaged or cut short (%2).")
                            .arg(line)
                            .arg(QString::fromUtf8(message).simplified().left(100).toStdString())));
    }

private:
    static xmlSAXHandler commonCallbacks()
    {
        xmlSAXHandler callbacks{};
        callbacks.initialized = XML_SAX2_MAGIC;
        callbacks.characters = [](void* self, const xmlChar* text, int size) {
            guarded(self, [&](SaxRelay& relay) { relay.m_handler.text(xmlView(text, size)); });
        };
        callbacks.ignorableWhitespace = callbacks.characters;
        return callbacks;
    }

    template <typename Call>
    static void guarded(void* self, Call call)
    {
        SaxRelay& relay = *static_cast<SaxRelay*>(self);
        if (relay.m_failure)
            return;
        try {
            call(relay);
        } catch (...) {
            relay.m_failure = std::current_exception();
        }
    }

    /// An attribute is five pointers: name, prefix, namespace, and the two ends of its value.
    void startXml(const xmlChar* name, int count, const xmlChar** attributes)
    {
        m_tag.attributes.clear();
        m_unescaped.clear();
        for (int i = 0; i < count; ++i, attributes += 5) {
            std::string_view value = xmlView(attributes[3], attributes[4] - attributes[3]);
            if (value.find('&') != std::string_view::npos)
                value = m_unescaped.emplace_back(
                    QByteArray(value.data(), std::ssize(value)).replace("&#38;", "&").toStdString());
            m_tag.attributes.push_back({xmlView(attributes[0]), value});
        }
        start(name);
    }

    void startHtml(const xmlChar* name, const xmlChar** attributes)
    {
        m_tag.attributes.clear();
        for (; attributes && attributes[0]; attributes += 2)
            m_tag.attributes.push_back({xmlView(attributes[0]), xmlView(attributes[1])});
        start(name);
    }

    void start(const xmlChar* name)
    {
        m_tag.name = xmlView(name);
        m_tag.line = xmlSAX2GetLineNumber(m_parser);
        m_handler.start(m_tag);
    }

    MarkupHandler& m_handler;
    xmlParserCtxt* m_parser = nullptr;
    MarkupTag m_tag;
    std::deque<std::string> m_unescaped;
    std::exception_ptr m_failure;
};

} // namespace

std::string_view MarkupTag::operator[](std::string_view attribute) const
{
    for (const Attribute& entry : attributes) {
        if (entry.name == attribute)
            return entry.value;
    }
    return {};
}

std::optional<int> MarkupTag::number(std::string_view attribute) const
{
    const std::string_view text = (*this)[attribute];
    std::uint64_t value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc())
        return std::nullopt;
    return static_cast<int>(std::min<std::uint64_t>(value, 1U << 30U));
}

void parseXml(std::string_view document, MarkupHandler& handler, const Progress& progress, XmlEncoding encoding)
{
    constexpr std::size_t chunkSize = 1 << 18;
    SaxRelay relay(handler);
    xmlSAXHandler callbacks = SaxRelay::xmlCallbacks();
    xmlParserCtxt* parser = xmlCreatePushParserCtxt(&callbacks, &relay, nullptr, 0, nullptr);
    relay.attach(parser);
    const auto cleanUp = qScopeGuard([parser] {
        xmlFreeDoc(parser->myDoc);
        xmlFreeParserCtxt(parser);
    });
    xmlCtxtUseOptions(parser,
                      XML_PARSE_NONET | XML_PARSE_HUGE | (encoding == XmlEncoding::Utf8 ? XML_PARSE_IGNORE_ENC : 0));
    for (std::size_t at = 0; at < document.size(); at += chunkSize) {
        reportOrStop(progress, static_cast<double>(at) / document.size());
        const std::string_view chunk = document.substr(at, chunkSize);
        xmlParseChunk(parser, chunk.data(), static_cast<int>(chunk.size()), at + chunkSize >= document.size());
        if (!parser->wellFormed || parser->disableSAX)
            relay.noteError(xmlSAX2GetLineNumber(parser), "");
        relay.throwIfFailed();
    }
}

void parseHtml(std::string_view utf8, MarkupHandler& handler)
{
    SaxRelay relay(handler);
    htmlParserCtxt* parser = htmlNewParserCtxt();
    relay.attach(parser);
    const auto cleanUp = qScopeGuard([parser] { htmlFreeParserCtxt(parser); });
    *parser->sax = SaxRelay::htmlCallbacks();
    parser->userData = &relay;
    xmlFreeDoc(
        htmlCtxtReadMemory(parser, utf8.data(), static_cast<int>(utf8.size()), nullptr, "UTF-8",
                           HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING));
    relay.throwIfFailed();
}

} // namespace plateau
