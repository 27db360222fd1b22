#pragma once

#include "core/data/base/progress.h"

#include <optional>
#include <string_view>
#include <vector>

/// XML and HTML as a stream of events, by libxml2. Nothing is fetched, and no entity of a document's own is expanded.
namespace plateau {

/// The start of an element. Names come without their prefixes, and those of HTML in lower case.
struct MarkupTag {
    struct Attribute {
        std::string_view name;
        std::string_view value;
    };

    std::string_view name;
    std::vector<Attribute> attributes;
    int line = 0;

    /// Empty if there is no such attribute.
    std::string_view operator[](std::string_view attribute) const;
    /// An attribute as a whole number from 0 to 2^30.
    std::optional<int> number(std::string_view attribute) const;
};

/// A handler's functions may throw. Their arguments last only for the call.
class MarkupHandler {
public:
    virtual ~MarkupHandler() = default;
    virtual void start(const MarkupTag& tag) = 0;
    virtual void end(std::string_view /*name*/) {}
    /// One text may come in several pieces.
    virtual void text(std::string_view /*piece*/) {}
};

enum class XmlEncoding { AsDeclared, Utf8 };

/// Throws a Refusal that names the line if it is malformed, and Cancelled.
void parseXml(std::string_view document, MarkupHandler& handler, const Progress& progress,
              XmlEncoding encoding = XmlEncoding::AsDeclared);
/// Supplies the end tags that are missing.
void parseHtml(std::string_view utf8, MarkupHandler& handler);

} // namespace plateau
