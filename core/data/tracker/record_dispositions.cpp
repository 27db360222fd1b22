#include "core/data/tracker/record_dispositions.h"

#include "core/data/base/large_buffers.h"
#include "core/data/table/row_filter.h"

#include <algorithm>
#include <unordered_map>

namespace plateau {
namespace {

void add(Tags& all, const Tags& more)
{
    for (bool Tags::*tag : {&Tags::defect, &Tags::enhancement, &Tags::otherWork, &Tags::rejected, &Tags::closed,
                            &Tags::open, &Tags::pullRequest, &Tags::belowError})
        all.*tag = all.*tag || more.*tag;
}

/// Asks the tagger once for each different cell of a column.
std::vector<Tags> tagsOfRows(const Dataset& dataset, const Tagger& tagger)
{
    std::vector<Tags> tags;
    reserveLarge(tags, dataset.table.rowCount());
    tags.resize(dataset.table.rowCount());
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        const ColumnRole role = dataset.layout.columns[column].role;
        if ((role < ColumnRole::Type || role > ColumnRole::Level) && role != ColumnRole::PullRequest)
            continue;
        std::unordered_map<std::string_view, Tags> known;
        for (int row = 0; row < dataset.table.rowCount(); ++row) {
            const auto entry = known.try_emplace(dataset.table.cell(row, column));
            if (entry.second) {
                for (const std::string_view value : valuesIn(entry.first->first, role))
                    add(entry.first->second, tagger(role, value));
            }
            add(tags[row], entry.first->second);
        }
    }
    return tags;
}

bool isHitBy(Rule rule, const Tags& tags)
{
    switch (rule) {
    case Rule::PullRequests:
        return tags.pullRequest;
    case Rule::NotDefects:
        return !tags.defect;
    case Rule::Enhancements:
        return tags.enhancement && !tags.defect;
    case Rule::Rejected:
        return tags.rejected;
    case Rule::BelowError:
        return tags.belowError;
    case Rule::Repeats:
        break;
    }
    return false;
}

std::set<Rule> rulesThatApply(const std::vector<Tags>& tags)
{
    std::set<Rule> rules;
    for (const Rule rule : allRules) {
        if (std::ranges::any_of(tags, [rule](const Tags& row) { return isHitBy(rule, row); }))
            rules.insert(rule);
    }
    if (std::ranges::none_of(tags, [](const Tags& row) { return row.defect && !row.pullRequest; }))
        rules.erase(Rule::NotDefects);
    return rules;
}

void warnAboutKinds(const Dataset& dataset, const std::vector<Tags>& tags, SeriesReading& reading)
{
    if (dataset.layout.find(ColumnRole::Level))
        return;
    if (std::ranges::none_of(tags, [](const Tags& row) { return row.defect && !row.pullRequest; }))
        reading.warnings.push_back(
            Text::tr("No type or label marks any record as a defect, so all were taken to be defects."));
    bool anyOpen = false;
    bool anyClosed = false;
    bool anyKnownOther = false;
    for (const Tags& row : tags) {
        // An open issue may carry a label such as "duplicate", and a list of them may hold merged pull requests.
        anyOpen = anyOpen || row.open;
        anyClosed = anyClosed || ((row.closed || row.rejected) && !row.open && !row.pullRequest);
        anyKnownOther = anyKnownOther || (!row.defect && (row.otherWork || row.enhancement));
    }
    if (anyOpen && !anyClosed)
        reading.warnings.push_back(
            Text::tr("No record is closed. If the export left out closed ones, the early failures are missing."));
    if (!anyKnownOther && reading.count(Disposition::NotDefect) > reading.count(Disposition::Counted))
        reading.warnings.push_back(
            Text::tr("Most records were left out as not marked as defects. If all are defects, switch that rule off."));
}

} // namespace

void judgeRecords(const Dataset& dataset, const Tagger& tagger, SeriesReading& reading)
{
    const std::vector<Tags> tags = tagsOfRows(dataset, tagger);
    reading.applicableRules = rulesThatApply(tags);
    std::vector<Rule> rules;
    std::ranges::set_intersection(reading.applicableRules, dataset.selection.rules, std::back_inserter(rules));
    constexpr std::array dispositionByRule{Disposition::PullRequest, Disposition::NotDefect, Disposition::Enhancement,
                                           Disposition::Rejected, Disposition::BelowError};

    const RowFilter filter(dataset);
    const std::optional<int> byHand = dataset.layout.find(ColumnRole::LeftOut);
    const auto dispositionOf = [&](int row) {
        if (dataset.table.isBlank(row))
            return Disposition::Blank;
        if (byHand && !dataset.table.cell(row, *byHand).empty())
            return Disposition::ByHand;
        for (const Rule rule : rules) {
            if (isHitBy(rule, tags[row]))
                return dispositionByRule.at(static_cast<std::size_t>(rule));
        }
        return filter.passes(row) ? Disposition::Counted : Disposition::Filtered;
    };
    reading.dispositions.resize(tags.size());
    for (int row = 0; row < dataset.table.rowCount(); ++row)
        reading.dispositions[row] = dispositionOf(row);
    warnAboutKinds(dataset, tags, reading);
}

} // namespace plateau
