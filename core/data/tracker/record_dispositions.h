#pragma once

#include "core/data/series/series_reading.h"
#include "core/data/tracker/record_reading.h"

namespace plateau {

/// What the rules that are switched on make of each record: counted, blank, or the reason to leave it out.
std::vector<Disposition> dispositionsByRules(const Dataset& dataset, const std::vector<RecordReading>& records);

/// The rules that have anything to go on in these records.
std::set<Rule> rulesThatApply(const std::vector<RecordReading>& records);

/// Warns of an export in which nothing is marked as a defect, or nothing is closed. The reading has its dispositions.
void warnAboutKinds(const std::vector<RecordReading>& records, SeriesReading& reading);

} // namespace plateau
