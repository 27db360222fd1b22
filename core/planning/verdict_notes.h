#pragma once

#include "core/planning/verdict.h"

namespace plateau {

/// The guesses that a verdict rests on, the age of its data, and the waivers that do nothing. The evidence has data.
std::vector<Text> notesOn(const Evidence& evidence);

} // namespace plateau
