#include "core/data/tracker/record_dispositions.h"

#include <algorithm>

namespace plateau {
namespace {

/// The reason that a rule gives for leaving a record out, or Counted if it gives none.
Disposition dispositionUnder(Rule rule, const RecordReading& record)
{
    const auto leaveOutIf = [](bool applies, Disposition reason) { return applies ? reason : Disposition::Counted; };
    switch (rule) {
    case Rule::PullRequests:
        return leaveOutIf(record.isPullRequest, Disposition::PullRequest);
    case Rule::NotDefects:
        return leaveOutIf(!record.isDefect, Disposition::NotDefect);
    case Rule::Enhancements:
        return leaveOutIf(record.isEnhancement && !record.isDefect, Disposition::Enhancement);
    case Rule::Rejected:
        return leaveOutIf(record.isRejected, Disposition::Rejected);
    case Rule::BelowError:
        return leaveOutIf(record.isBelowError, Disposition::BelowError);
    case Rule::Repeats:
        break;
    }
    return Disposition::Counted;
}

bool marksAnyDefect(const std::vector<RecordReading>& records)
{
    return std::ranges::any_of(records, [](const RecordReading& each) { return each.isDefect && !each.isPullRequest; });
}

} // namespace

std::set<Rule> rulesThatApply(const std::vector<RecordReading>& records)
{
    std::set<Rule> rules;
    for (const Rule rule : allRules) {
        if (std::ranges::any_of(records, [rule](const RecordReading& each) {
                return dispositionUnder(rule, each) != Disposition::Counted;
            }))
            rules.insert(rule);
    }
    if (!marksAnyDefect(records))
        rules.erase(Rule::NotDefects);
    return rules;
}

std::vector<Disposition> dispositionsByRules(const Dataset& dataset, const std::vector<RecordReading>& records)
{
    std::vector<Rule> rules;
    std::ranges::set_intersection(rulesThatApply(records), dataset.selection.rules, std::back_inserter(rules));
    std::vector<Disposition> dispositions;
    dispositions.reserve(records.size());
    for (int row = 0; row < std::ssize(records); ++row) {
        Disposition disposition = dataset.table.isBlank(row) ? Disposition::Blank : Disposition::Counted;
        for (auto rule = rules.begin(); rule != rules.end() && disposition == Disposition::Counted; ++rule)
            disposition = dispositionUnder(*rule, records[row]);
        dispositions.push_back(disposition);
    }
    return dispositions;
}

void warnAboutKinds(const std::vector<RecordReading>& records, SeriesReading& reading)
{
    if (!marksAnyDefect(records))
        reading.warnings.push_back(
            Text::tr("No type or label marks any record as a defect, so all were taken to be defects."));
    bool anyOpen = false;
    bool anyClosed = false;
    bool anyUnknown = false;
    bool anyKnownOther = false;
    for (const RecordReading& record : records) {
        // A list of open issues may hold merged pull requests.
        anyOpen = anyOpen || record.state == RecordState::Open;
        anyClosed = anyClosed || (record.state == RecordState::Closed && !record.isPullRequest);
        anyUnknown = anyUnknown || record.doubts.state;
        anyKnownOther = anyKnownOther || (!record.isDefect && (record.isOtherWork || record.isEnhancement));
    }
    if (anyOpen && !anyClosed)
        reading.warnings.push_back(
            anyUnknown ? Text::tr("No status is known to mean closed, so every record is taken as open. Say what each "
                                  "status means on the Data page.")
                       : Text::tr("No record is closed. If the export left out closed ones, the early failures are "
                                  "missing."));
    if (!anyKnownOther && reading.count(Disposition::NotDefect) > reading.count(Disposition::Counted))
        reading.warnings.push_back(
            Text::tr("Most records were left out as not marked as defects. If all are defects, switch that rule off."));
}

} // namespace plateau
