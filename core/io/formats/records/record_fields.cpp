#include "core/io/formats/records/record_fields.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::size_t mostFields = 1000;

void appendJoined(std::string& text, std::string_view part)
{
    if (!text.empty() && !part.empty())
        text += ", ";
    text += part;
}

/// What stands for an object such as a user, a label or a status; or for a GraphQL connection, its elements.
std::optional<TreeValue> representativeOf(TreeValue object)
{
    for (const std::string_view key : {"name", "title", "value", "displayName", "login", "username", "key", "nodes",
                                       "edges", "node", "Name", "label", "epochSecond"}) {
        const std::optional<TreeValue> member = object.member(key);
        if (member && (member->hasMembers() || !member->text().empty()))
            return member;
    }
    return std::nullopt;
}

/// Whether all members have the same key, which is how XML writes a list.
bool hasOneKey(TreeValue object)
{
    bool isSame = true;
    for (const TreeValue member : object)
        isSame = isSame && member.key() == object.begin().key();
    return isSame;
}

void appendTextOf(std::string& text, TreeValue value)
{
    if (!value.hasMembers()) {
        std::string_view scalar = trimmed(value.text());
        // .NET's way to write Unix time.
        if (scalar.starts_with("/Date("))
            scalar = scalar.substr(6, scalar.find_first_of("+-)", 6) - 6);
        appendJoined(text, scalar);
    } else if (value.isArray() || hasOneKey(value)) {
        for (const TreeValue member : value)
            appendTextOf(text, member);
    } else if (const std::optional<TreeValue> representative = representativeOf(value)) {
        appendTextOf(text, *representative);
    }
}

bool isSetValue(TreeValue value)
{
    return value.isObject() || (!value.text().empty() && value.text() != "false");
}

bool hasDateMember(TreeValue object)
{
    bool found = false;
    for (const TreeValue member : object)
        found = found || isDateMember(member);
    return found;
}

} // namespace

bool isDateMember(TreeValue member)
{
    const std::string_view text = member.text();
    if (text.size() >= 10 && std::ranges::all_of(text.substr(0, 4), isDigit) && (text[4] == '-' || text[4] == '/')
        && text[7] == text[4])
        return true;
    const std::string_view key = member.key();
    const auto has = [key](std::string_view part) { return key.find(part) != std::string_view::npos; };
    return (member.isObject() || std::ranges::count_if(text.substr(0, 40), isDigit) >= 4)
           && (has("reat") || has("date") || has("Date") || has("time") || has("Time") || has("TIME") || has("opened")
               || key == "ts")
           && !has("reator") && !has("By") && !has("_by") && !has("timeline");
}

bool wrapsOwnFields(TreeValue member)
{
    if (!member.isObject())
        return false;
    if (isKeyAmong(member.key(), {"fields", "node", "source", "jsonpayload"}))
        return member.key() != "source";
    return isKeyAmong(member.key(), {"content", "attributes", "system", "properties"}) && hasDateMember(member);
}

void RecordRows::add(TreeValue record)
{
    for (std::string& cell : m_cells)
        cell.clear();
    addMembers(record, Clash::Join);
    const auto last =
        std::find_if(m_cells.rbegin(), m_cells.rend(), [](const std::string& cell) { return !cell.empty(); });
    m_cells.erase(last.base(), m_cells.end());
    if (!m_cells.empty())
        appendWithinLimits(m_table, m_cells, record.line());
}

Sheet RecordRows::finish()
{
    Sheet sheet{{}, std::move(m_table), SheetFormat::Json};
    sheet.cells.apply({0, 1, {m_names}});
    sheet.hasOwnHeader = true;
    return sheet;
}

RecordRows::FieldUse RecordRows::useOfKey(std::string_view key)
{
    if (isKeyAmong(key, {"self", "expand", "cursor", "xmlns"}))
        return FieldUse::Ignored;
    if (isKeyAmong(key, {"comments", "notes", "history", "journals", "attachments"}))
        return FieldUse::Discussion;
    if (key.ends_with("url"))
        return isKeyAmong(key, {"url", "htmlurl", "weburl"}) ? FieldUse::Address : FieldUse::Ignored;
    if (isKeyAmong(key, {"fields", "node", "source", "jsonpayload", "content", "attributes", "system", "properties"}))
        return FieldUse::Wrapper;
    if (isKeyAmong(key, {"field", "customfields", "fieldvalues"}))
        return FieldUse::NamedValues;
    if (key == "_links")
        return FieldUse::Links;
    if (isKeyAmong(key, {"closedasduplicateof", "duplicatedtoid", "duplicatedtoworkitemurl"}))
        return FieldUse::Duplicate;
    if (isKeyAmong(key, {"movedtoid", "movedto", "moved"}))
        return FieldUse::Moved;
    if (key == "pull_request")
        return FieldUse::PullRequest;
    if (key == "__typename")
        return FieldUse::TypeName;
    return key == "log" ? FieldUse::Log : FieldUse::Plain;
}

/// Null once there are too many.
RecordRows::Field* RecordRows::fieldOf(std::string_view key)
{
    auto found = m_fields.find(key);
    if (found != m_fields.end())
        return &found->second;
    if (m_fields.size() >= 20 * mostFields)
        return nullptr;
    return &m_fields.emplace(key, Field{useOfKey(key)}).first->second;
}

void RecordRows::addMembers(TreeValue object, Clash clash)
{
    std::vector<TreeValue> wrappers;
    for (const TreeValue member : object) {
        Field* field = member.kind() == ValueKind::Null ? nullptr : fieldOf(member.key());
        if (field && field->use == FieldUse::Wrapper && wrapsOwnFields(member))
            wrappers.push_back(member);
        else if (field)
            addMember(member, *field, clash);
    }
    // An issue's own date beats that of the card on which it stands.
    for (const TreeValue wrapper : wrappers)
        addMembers(wrapper, Clash::Replace);
}

void RecordRows::addMember(TreeValue member, Field& field, Clash clash)
{
    switch (field.use) {
    case FieldUse::Ignored:
        return;
    case FieldUse::Discussion:
        if (member.hasMembers())
            return;
        break;
    case FieldUse::Address:
    case FieldUse::TypeName:
        if (member.text() == "PullRequest" || member.text() == "MergeRequest"
            || member.text().substr(0, member.text().rfind('/')).ends_with("/pull"))
            set("pull_request", "true", Clash::Replace);
        return;
    case FieldUse::PullRequest:
        set("pull_request", isSetValue(member) && member.text() != "0" ? "true" : "false", Clash::Replace);
        return;
    case FieldUse::Links:
        if (member.member("closed_as_duplicate_of"))
            set("resolution", "duplicate", Clash::Join);
        return;
    case FieldUse::Duplicate:
    case FieldUse::Moved:
        // GitLab moves an issue by closing it and opening a copy.
        if (isSetValue(member))
            set("resolution", field.use == FieldUse::Moved ? "duplicate (moved)" : "duplicate", Clash::Join);
        return;
    case FieldUse::NamedValues:
        if (!member.hasMembers())
            break;
        addNamedValues(member);
        return;
    case FieldUse::Log:
        set("log.level", member.textOf("level"), Clash::Keep);
        break;
    case FieldUse::Wrapper:
        if (member.key() == "fields")
            addNamedValues(member);
        break;
    case FieldUse::Plain:
        break;
    }
    m_text.clear();
    appendTextOf(m_text, member);
    set(field, member.key(), m_text, clash);
}

/// Fields written as {"name": "Severity", "value": "Major"}, alone or in lists.
void RecordRows::addNamedValues(TreeValue value)
{
    for (const auto& keys : {std::pair("name", "value"), std::pair("customfieldname", "customfieldvalues")}) {
        const std::string_view name = value.textOf(keys.first);
        if (name.empty())
            continue;
        const std::optional<TreeValue> field = value.member("field");
        m_text.clear();
        if (const std::optional<TreeValue> content = value.member(keys.second))
            appendTextOf(m_text, *content);
        // GitHub's projects name the field apart, and the choice "name".
        if (field)
            set(field->textOf("name"), name, Clash::Keep);
        else
            set(name, m_text, Clash::Keep);
        return;
    }
    for (const TreeValue member : value)
        addNamedValues(member);
}

void RecordRows::set(std::string_view key, std::string_view text, Clash clash)
{
    if (Field* field = text.empty() || key.empty() ? nullptr : fieldOf(key))
        set(*field, key, text, clash);
}

void RecordRows::set(Field& field, std::string_view key, std::string_view text, Clash clash)
{
    if (text.empty() || (field.column < 0 && m_names.size() >= mostFields))
        return;
    if (field.column < 0) {
        field.column = static_cast<int>(m_names.size());
        m_names.emplace_back(trimmed(key));
    }
    if (field.column >= std::ssize(m_cells))
        m_cells.resize(field.column + 1);
    std::string& cell = m_cells[field.column];
    if (cell.empty() || clash == Clash::Replace)
        cell = text;
    else if (clash == Clash::Join && cell != text)
        appendJoined(cell, text);
}

} // namespace plateau
