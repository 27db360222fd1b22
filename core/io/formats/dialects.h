#pragma once

#include "core/io/formats/delimited.h"

namespace plateau {

struct DialectCandidate {
    Dialect dialect;
    /// How likely it is before the cells are understood; at most 1.
    double prior = 1;
};

/// The ways in which the text might be split, the likeliest first; never none. Text inside quotes has no vote.
std::vector<DialectCandidate> plausibleDialects(std::string_view utf8, std::optional<Separator> given = {});

/// The separator of the likeliest dialect, for cells that are pasted and have no header to judge them by.
Separator detectSeparator(std::string_view utf8);

} // namespace plateau
