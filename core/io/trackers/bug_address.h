#pragma once

#include "core/data/table/dataset.h"

#include <QUrl>

namespace plateau {

/// The web page of the report in a row: from a column of addresses, or else from the tracker that the data set was
/// downloaded from. Empty if it is not known. It is always an http or https address.
QUrl addressOfBug(const Dataset& dataset, int row);

} // namespace plateau
