#pragma once

#include "core/io/layouts/record_roles.h"

namespace plateau {

/// Makes a data set of a list of records, taking over the sheet's cells. Its dates are still as written.
Dataset readRecordTable(Sheet sheet, const TableStart& start, RecordRoles roles);

/// Whether two such data sets are pages of one export.
bool arePages(const Dataset& first, const Dataset& second);

/// Adds a page's records, matching columns by name. Throws a Refusal beyond a limit.
void appendPage(Dataset& whole, const Dataset& page);

/// Empties the resolved date of each record whose status is open, and warns of it. The dates must be in their
/// standard form.
void forgetFixesOfReopened(Dataset& dataset);

} // namespace plateau
