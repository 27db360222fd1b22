#pragma once

#include "core/io/formats/sheet.h"

namespace plateau {

/// If the sheet is a CASRE file (a unit alone on the first line, then bare numbers), gives it the header that it
/// implies.
void addCasreHeader(Sheet& sheet);

} // namespace plateau
