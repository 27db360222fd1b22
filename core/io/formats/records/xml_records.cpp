#include "core/io/formats/markup_exports.h"
#include "core/io/formats/records/record_search.h"
#include "core/io/formats/records/structured_logs.h"
#include "core/io/refusal.h"

namespace plateau {
namespace {

/// An element with only text becomes a scalar; any other an object of its attributes and its elements.
class XmlTreeBuilder : public MarkupHandler {
public:
    void start(const MarkupTag& tag) override
    {
        if (m_tree.depth() == deepestNesting)
            throw Refusal(Text::tr("Line %1: the XML is nested more than %2 deep, which is the limit.")
                              .arg(tag.line)
                              .arg(deepestNesting));
        m_tree.open(ValueKind::Object, tag.name, tag.line);
        m_hasAttributes = false;
        for (const MarkupTag::Attribute& attribute : tag.attributes) {
            // Redmine's type="array" and Rails's nil="true" are about the writing, not the record.
            if (attribute.value == "array" || attribute.name == "nil")
                continue;
            m_tree.add(ValueKind::Scalar, attribute.name, attribute.value, tag.line);
            m_hasAttributes = true;
        }
        m_isNamedValue = !tag["name"].empty() && isKeyAmong(tag.name, {"field", "customfield"});
        m_isLeaf = true;
        m_text.clear();
    }

    void end(std::string_view /*name*/) override
    {
        const std::string_view content = m_isLeaf ? trimmed(m_text) : std::string_view();
        if (m_isLeaf && m_isNamedValue)
            m_tree.add(ValueKind::Scalar, "value", content, 0);
        if (m_isLeaf && !m_isNamedValue && (!content.empty() || !m_hasAttributes))
            m_tree.closeAsScalar(content);
        else
            m_tree.close();
        m_isLeaf = false;
        m_isWhole = m_tree.depth() == 0;
    }

    void text(std::string_view piece) override
    {
        if (m_isLeaf)
            m_text += piece;
    }

    std::optional<TreeValue> root() const { return m_isWhole ? std::optional(m_tree.root()) : std::nullopt; }

private:
    ValueTree m_tree;
    std::string m_text;
    bool m_isWhole = false;
    bool m_isLeaf = false;
    bool m_hasAttributes = false;
    bool m_isNamedValue = false;
};

std::vector<Sheet> readXmlRecords(const FormatInput& input)
{
    XmlTreeBuilder builder;
    const std::string encoding = parseExportedXml(input, builder);
    RecordSearch search(RecordSearch::Syntax::Xml);
    if (const std::optional<TreeValue> root = builder.root())
        search.addPage(*root, RecordSearch::Company::Alone);
    std::optional<Sheet> sheet = search.finish();
    if (!sheet)
        throw Refusal(Text::tr("The XML holds no list of records. Export as CSV or JSON."));
    standardiseLogFields(*sheet);
    sheet->encoding = encoding;
    return onlySheet(std::move(*sheet));
}

} // namespace

/// The exports of Jira, Bugzilla, Redmine and Mantis, and any other XML with an element for each record.
Format xmlRecordsFormat()
{
    return {"xml trx", [](const FormatInput& input) { return !rootElementOf(input).isEmpty(); }, readXmlRecords};
}

} // namespace plateau
