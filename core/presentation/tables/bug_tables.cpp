#include "core/presentation/tables/bug_tables.h"

#include "core/io/translation.h"
#include "core/presentation/wording/change_wording.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/meeting_wording.h"
#include "core/presentation/wording/readiness_wording.h"

namespace plateau {
namespace {

constexpr int longestShortCell = 22;

struct BugColumn {
    QString header;
    std::function<QString(const ListedBug&)> cell;
};

} // namespace

QString BugTables::shortened(std::string_view text, int most)
{
    QString line = toQString(text.substr(0, 4000)).simplified();
    if (line.size() <= most)
        return line;
    return line.first(line[most - 2].isHighSurrogate() ? most - 2 : most - 1) + QChar(0x2026);
}

QString BugTables::relation(const Bug& bug, const BugList& list)
{
    if (!list.chosen)
        return {};
    switch (bug.relation) {
    case Relation::Planned:
        return tr("planned");
    case Relation::Found:
        return tr("found in it");
    case Relation::CarriedOver:
        return tr("carried over");
    case Relation::Deferred:
        return tr("planned for later");
    case Relation::Later:
    case Relation::NotABug:
        break;
    }
    return {};
}

QString BugTables::reason(const ListedBug& listed, const Readiness& readiness)
{
    const ReleaseToday& today = *readiness.today;
    const BugList& list = *today.reading.bugs;
    switch (listed.why) {
    case ListedBug::Why::MayBlock:
        return tr("may count");
    case ListedBug::Why::Waived:
        return tr("waived");
    case ListedBug::Why::Deferred:
        return relation(listed.bug, list);
    case ListedBug::Why::Blocks:
        break;
    }
    if (std::ranges::count(readiness.whatIf.deferredKeys,
                           comparableKey(list.fields->cell(listed.bug.row, ColumnRole::Key)))
        > 0)
        return tr("deferred in the what-if");
    const double limit = today.criteria[listed.criterion].limit;
    QStringList parts{relation(listed.bug, list)};
    parts += limit == 0 ? tr("none allowed") : tr("%1 allowed").arg(CriteriaWording::count(limit));
    parts.removeAll(QString());
    return parts.join(tr(", ", "in a list"));
}

TextTable BugTables::listed(const Readiness& readiness, std::span<const ListedBug> bugs, int longestTitle)
{
    const ReleaseToday& today = *readiness.today;
    const BugList& list = *today.reading.bugs;
    std::vector<BugColumn> columns{
        {tr("Key"), [&list](const ListedBug& each) { return translated(list.keyOf(each.bug.row)); }}};
    const auto addRole = [&](const QString& header, ColumnRole role, int longest) {
        if (today.dataset.layout.find(role))
            columns.push_back({header, [&list, role, longest](const ListedBug& each) {
                                   return shortened(list.fields->cell(each.bug.row, role), longest);
                               }});
    };
    addRole(tr("Title"), ColumnRole::Message, longestTitle);
    if (const Field* severity = list.fields->severity())
        columns.push_back({shortened(severity->name(), longestShortCell), [severity](const ListedBug& each) {
                               const std::optional<int> worst = severity->worstOf(each.bug.row);
                               return worst ? shortened(severity->values()[*worst], longestShortCell) : QString();
                           }});
    addRole(tr("Status"), ColumnRole::Status, longestShortCell);
    addRole(tr("Owner"), ColumnRole::Assignee, longestShortCell);
    if (today.asOf)
        columns.push_back({tr("Age"), [&today](const ListedBug& each) {
                               return each.bug.isDated ? ReadinessWording::age(*today.asOf - each.bug.created)
                                                       : QString();
                           }});
    columns.push_back({tr("Why it counts"), [&readiness](const ListedBug& each) { return reason(each, readiness); }});

    TextTable table;
    if (today.dataset.layout.find(ColumnRole::Message))
        table.proseColumn = 1;
    for (const BugColumn& column : columns)
        table.header += column.header;
    for (const ListedBug& bug : bugs) {
        table.rows.emplace_back();
        for (const BugColumn& column : columns) {
            const QString cell = column.cell(bug);
            table.rows.back().cells += cell.isEmpty() ? Wording::none() : cell;
        }
    }
    return table;
}

TextTable BugTables::waivers(const ReleaseToday& today, std::size_t most)
{
    constexpr int longestReason = 160;
    const std::vector<Waiver>& all = today.context.waivers;
    TextTable table{{tr("Key"), tr("Reason"), tr("By"), tr("Until")}, {}, 0, 0, 1};
    for (const Waiver& waiver : std::span(all).first(std::min(most, all.size())))
        table.rows.push_back({{shortened(waiver.key, longestShortCell), shortened(waiver.reason, longestReason),
                               waiver.by.empty() ? Wording::none() : shortened(waiver.by, longestShortCell),
                               waiver.until ? ReadinessWording::date(*waiver.until) : Wording::none()}});
    return table;
}

TextTable BugTables::products(const std::vector<ProductStatus>& products)
{
    TextTable table{{tr("Product"), tr("Release"), tr("As of"), tr("Verdict"), tr("Blocking"), tr("Likely ready by"),
                     ChangeWording::title()},
                    {},
                    4,
                    5,
                    6};
    for (const ProductStatus& product : products) {
        QStringList cells(table.header.size(), Wording::none());
        cells[0] = shortened(product.name, 40);
        cells[3] = MeetingWording::name(Decision::Unknown);
        if (product.assessment) {
            const Readiness& readiness = *product.assessment->readiness;
            const ReleaseToday& today = *readiness.today;
            cells[3] = MeetingWording(readiness, product.assessment->judged).verdict();
            if (!today.release.empty())
                cells[1] = shortened(today.release, longestShortCell);
            if (today.asOf)
                cells[2] = ReadinessWording::date(*today.asOf);
            if (today.reading.bugs && !today.criteria.empty())
                cells[4] =
                    CriteriaWording::count(std::ranges::count(today.listed, ListedBug::Why::Blocks, &ListedBug::why));
        }
        if (product.now && product.now->verdict == Decision::Go)
            cells[5] = tr("now");
        else if (product.now && product.isDated && product.now->readyAt > product.now->moment)
            cells[5] = ReadinessWording::date(static_cast<Day>(*product.now->readyAt));
        if (product.since)
            cells[6] = ChangeWording(*product.since).changes();
        table.rows.push_back({cells});
    }
    return table;
}

} // namespace plateau
