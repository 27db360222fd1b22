#pragma once

#include "core/data/table/layout.h"

#include <functional>

namespace plateau {

/// What a cell's words say about its record.
struct Tags {
    bool defect = false;
    bool enhancement = false;
    /// A known kind of work that is no defect, such as a task.
    bool otherWork = false;
    /// Duplicate, invalid, won't fix, and the like.
    bool rejected = false;
    bool closed = false;
    bool open = false;
    bool pullRequest = false;
    bool belowError = false;
};

/// Knows the words, in every language. core/io supplies one from its data tables.
using Tagger = std::function<Tags(ColumnRole, std::string_view)>;

} // namespace plateau
