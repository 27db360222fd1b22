#pragma once

#include "core/io/formats/sheet.h"

namespace plateau {

/// If the records are the entries of a log whose library has its own names or numbers for time and level, gives them
/// the columns "timestamp" and "level", in words. Returns whether they are a log's.
bool standardiseLogFields(Sheet& records);

} // namespace plateau
