#include "core/io/formats/records/record_search.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

/// What the members of an object itself show, those of its wrapped fields included.
struct FieldSigns {
    bool date = false;
    bool title = false;
    bool state = false;
    bool level = false;
    bool paging = false;

    void note(TreeValue object)
    {
        for (const TreeValue member : object) {
            const std::string_view key = member.key();
            if (wrapsOwnFields(member))
                note(member);
            date = date || isDateMember(member);
            title = title || isKeyAmong(key, {"title", "summary", "subject", "msg"});
            state = state || isKeyAmong(key, {"state", "status", "resolution"});
            level = level || isKeyAmong(key, {"level", "levelname", "severity", "lvl", "@l", "log.level"});
            paging =
                paging || isKeyAmong(key, {"totalcount", "startat", "offset", "page", "nextpage", "nextpagetoken"});
        }
    }
};

bool isUsualListName(std::string_view key)
{
    return isKeyAmong(
        key, {"items", "values", "value", "results", "result", "records", "entries", "data", "rows", "hits", "list"});
}

/// Lists that belong to a record, or to something else than failures.
bool isSideListName(std::string_view key)
{
    return isKeyAmong(key, {"comments",  "comment",  "notes",       "history",      "histories",     "changelog",
                            "journals",  "journal",  "attachments", "attachment",   "labels",        "users",
                            "assignees", "included", "longdesc",    "pullrequests", "mergerequests", "timelineitems",
                            "worklogs",  "versions", "fixversions", "field",        "fields",        "customfields",
                            "columns",   "releases", "commits"});
}

std::vector<TreeValue> objectsIn(TreeValue owner)
{
    std::vector<TreeValue> objects;
    for (const TreeValue member : owner) {
        if (member.isObject())
            objects.push_back(member);
    }
    return objects;
}

std::set<std::string_view> keysOfRecord(TreeValue record)
{
    std::set<std::string_view> keys;
    for (const TreeValue member : record.member("node").value_or(record))
        keys.insert(member.key());
    return keys;
}

/// Such as {"17": {...}, "18": {...}, "19": {...}}.
bool isMapOfRecords(TreeValue object)
{
    int count = 0;
    for (const TreeValue member : object) {
        if (!member.isObject() || std::ranges::none_of(member.key(), isDigit) || member.member("nodes")
            || member.member("edges"))
            return false;
        ++count;
    }
    return count >= 3;
}

void notePagingMembers(TreeValue object, Paging& paging)
{
    for (const TreeValue member : object) {
        const std::string_view key = member.key();
        const std::string_view text = member.isObject() ? member.textOf("value") : member.text();
        if (isKeyAmong(key, {"total", "totalcount", "issuecount", "totalentries", "totalresults", "totalrecords",
                             "totalitems", "totalelements", "count", "size"})) {
            // Only Bitbucket calls its total "size".
            const bool isSure = key != "size" || object.member("pagelen");
            const double total = isSure ? std::clamp(parseNumber(text).value_or(0), 0.0, 1e9) : 0;
            paging.statedTotal = std::max(paging.statedTotal, static_cast<std::int64_t>(total));
        } else if (isKeyAmong(key, {"hasnextpage", "hasmore", "hasnext", "morechanges", "incompleteresults"})) {
            paging.continues = paging.continues || text == "true";
        } else if (isKeyAmong(key, {"islast", "islastpage", "lastpage"})) {
            paging.continues = paging.continues || text == "false";
        } else if (isKeyAmong(key, {"next", "nextpage", "nextpagetoken", "nextlink", "@odata.nextlink", "nextcursor",
                                    "continuationtoken"})) {
            paging.continues =
                paging.continues || member.hasMembers() || (!text.empty() && text != "false" && text != "0");
        } else if (key == "cursor") {
            paging.continues = paging.continues || member.member("after");
        } else if (isKeyAmong(key, {"pageinfo", "paging", "pagination", "meta", "metadata", "links"})
                   || (key == "issue" && member.member("start"))) {
            notePagingMembers(member, paging);
        }
    }
}

} // namespace

void RecordSearch::add(TreeValue object, Company company)
{
    if ((company == Company::Alone || mayBeAPage(object, true)) && addPage(object, company))
        return;
    FieldSigns signs;
    if (company == Company::Alone || object.member("errors") || object.member("errorMessages")
        || object.member("documentation_url")) {
        signs.note(object);
        if (!signs.date && !signs.level && noteComplaint(object))
            return;
    }
    m_rows.add(object);
}

bool RecordSearch::addPage(TreeValue object, Company company)
{
    Paging page;
    if (!addLists(object, company, page))
        return false;
    noteComplaint(object);
    page.ends = !page.continues;
    m_paging.add(page);
    return true;
}

std::optional<Sheet> RecordSearch::finish()
{
    if (m_rows.count() == 0)
        return std::nullopt;
    Sheet sheet = m_rows.finish();
    sheet.paging = m_paging;
    if (!m_complaint.empty())
        sheet.warnings.push_back(
            Text::tr("The tracker reported an error, so records may be missing: “%1”.").arg(excerpt(m_complaint)));
    if (!m_listsPassedOver.empty())
        sheet.warnings.push_back(
            Text::tr("The file also has a list “%1”, which was not read.").arg(excerpt(*m_listsPassedOver.begin())));
    return sheet;
}

bool RecordSearch::namesIssues(TreeValue value) const
{
    if (!value.isArray() && !value.isObject())
        return false;
    if (m_syntax == Syntax::Xml)
        return isKeyAmong(value.key(), {"item", "bug", "issue", "ticket", "defect", "workitem"});
    return isKeyAmong(value.key(), {"issues", "bugs", "tickets", "defects", "workitems", "workpackages"});
}

/// Quick for a record, since it is asked of each.
bool RecordSearch::mayBeAPage(TreeValue object, bool isOutermost) const
{
    const auto isList = [](TreeValue value) {
        return value.isArray() && (!value.hasMembers() || value.begin().isObject());
    };
    if (m_syntax == Syntax::Json && !object.holds(isList))
        return false;
    FieldSigns signs;
    signs.note(object);
    if (signs.date && signs.level)
        return false;
    if (object.holds([this](TreeValue value) { return namesIssues(value) && value.holds(isDateMember); }))
        return true;
    // In XML, any repeated field looks like a list.
    if (m_syntax == Syntax::Xml)
        return false;
    return (isOutermost && signs.paging) || (!signs.date && !signs.title);
}

void RecordSearch::findLists(TreeValue object, std::vector<List>& lists) const
{
    if (isMapOfRecords(object) && m_syntax == Syntax::Json) {
        lists.push_back(listOf(object.key(), object, objectsIn(object)));
        lists.back().holdsIssues = namesIssues(object);
        return;
    }
    std::map<std::string_view, std::vector<TreeValue>> namesakes;
    for (const TreeValue member : object) {
        const bool isConnection = member.key() == "nodes" || member.key() == "edges";
        const TreeValue named = isConnection ? object : member;
        if (member.isObject()) {
            namesakes[member.key()].push_back(member);
        } else if (member.isArray() && !(member.key() == "edges" && object.member("nodes"))) {
            std::vector<TreeValue> elements = objectsIn(member);
            if (elements.empty() && member.hasMembers())
                continue;
            lists.push_back(listOf(named.key(), object, std::move(elements)));
            lists.back().holdsIssues = namesIssues(named) || (isUsualListName(member.key()) && namesIssues(object));
            lists.back().isWrapped = isConnection || isUsualListName(member.key());
        }
    }
    for (auto& entry : namesakes) {
        const TreeValue first = entry.second.front();
        if (m_syntax == Syntax::Xml && (entry.second.size() > 1 || namesIssues(first))) {
            lists.push_back(listOf(entry.first, object, std::move(entry.second)));
            lists.back().holdsIssues = namesIssues(first);
        } else if (!isSideListName(entry.first)) {
            findLists(first, lists);
        }
    }
}

RecordSearch::List RecordSearch::listOf(std::string_view name, TreeValue owner, std::vector<TreeValue> elements) const
{
    // Jira's XML states its paging in an element that is called <issue>.
    if (m_syntax == Syntax::Xml)
        std::erase_if(elements, [](TreeValue element) { return element.member("start") && element.member("total"); });
    const bool isDated = std::ranges::any_of(elements, [](TreeValue element) { return element.holds(isDateMember); });
    return {name, owner, std::move(elements), false, false, isDated};
}

/// The lists that are called issues; or else the longest, with any others whose records have the same fields.
std::vector<RecordSearch::List> RecordSearch::recordListsOf(TreeValue object, Company company)
{
    std::vector<List> lists;
    findLists(object, lists);
    const bool hasOneMember = object.hasMembers() && object.begin().end() == object.end();
    const bool takesAnyList = company == Company::Alone || hasOneMember;
    std::erase_if(lists, [&](const List& list) {
        const bool isPlausible =
            list.holdsIssues || list.isDated || list.isWrapped || (takesAnyList && !list.elements.empty());
        return !isPlausible || isSideListName(list.name) || (list.name == "errors" && !list.isDated);
    });
    if (lists.empty())
        return lists;
    const auto merit = [](const List& list) {
        return std::tuple(list.holdsIssues && list.isDated, list.isDated, list.elements.size());
    };
    const List best = *std::ranges::max_element(lists, {}, merit);
    const std::set<std::string_view> keys =
        best.elements.empty() ? std::set<std::string_view>() : keysOfRecord(best.elements.front());
    std::vector<List> chosen;
    for (List& list : lists) {
        const bool isAlike =
            list.elements.empty() ? best.elements.empty() : keysOfRecord(list.elements.front()) == keys;
        const bool isOtherKind = best.holdsIssues && !list.holdsIssues && list.owner == best.owner;
        if ((isAlike && !isOtherKind) || (list.holdsIssues && list.isDated))
            chosen.push_back(std::move(list));
        else if (list.isDated && !best.holdsIssues)
            m_listsPassedOver.emplace(list.name);
    }
    return chosen;
}

/// Adds the totals of the innermost lists to `paging`. False if the object holds no list of records.
bool RecordSearch::addLists(TreeValue object, Company company, Paging& paging)
{
    const std::vector<List> lists = recordListsOf(object, company);
    Paging sum;
    std::optional<TreeValue> previousOwner;
    for (const List& list : lists) {
        Paging inner;
        bool holdsPages = false;
        for (const TreeValue element : list.elements) {
            if (!list.holdsIssues && mayBeAPage(element, false) && addLists(element, Company::AmongOthers, inner))
                holdsPages = true;
            else
                m_rows.add(element);
        }
        Paging own;
        if (list.owner != previousOwner)
            notePagingMembers(list.owner, own);
        previousOwner = list.owner;
        sum.statedTotal += holdsPages ? inner.statedTotal : own.statedTotal;
        sum.continues = sum.continues || own.continues || inner.continues;
    }
    if (lists.empty())
        return false;
    Paging outer;
    notePagingMembers(object, outer);
    sum.add(outer);
    paging.statedTotal += sum.statedTotal;
    paging.continues = paging.continues || sum.continues;
    return true;
}

bool RecordSearch::noteComplaint(TreeValue object)
{
    for (const std::string_view key : {"errors", "errorMessages", "error"}) {
        const std::optional<TreeValue> errors = object.member(key);
        if (errors && errors->isArray() && errors->hasMembers()) {
            const TreeValue first = errors->begin();
            const std::string_view message = first.isObject() ? first.textOf("message") : first.text();
            if (!message.empty() && !first.holds(isDateMember)) {
                m_complaint = message;
                return true;
            }
        }
    }
    if (!object.member("documentation_url"))
        return false;
    m_complaint = object.textOf("message");
    return true;
}

} // namespace plateau
