#pragma once

#include "core/document/document.h"
#include "core/io/refresh.h"

namespace plateau {

struct DocumentRefresh {
    Refreshed refreshed;
    /// Says so, if many bugs or failures would be lost. Missing ones look like growth, so the user must agree.
    std::optional<Text> loss;
};

/// The newer data in the document's place, with a snapshot of how it stood added to their history. It is of no use if
/// `progress` stopped it.
DocumentRefresh refreshDocument(const Document& old, Dataset newer, const FitOptions& options,
                                const Progress& progress);

} // namespace plateau
