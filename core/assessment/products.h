#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/since_last_time.h"

namespace plateau {

/// How one data set of a project stands, under its own release and scenario.
struct ProductStatus {
    std::string name;
    /// Absent if the table gives neither a series nor a list of bugs.
    std::optional<ReleaseAssessment> assessment = {};
    /// Today's snapshot. Absent where the data have no end to speak of.
    std::optional<Snapshot> now = {};
    bool isDated = false;
    std::optional<SinceLastTime> since = {};
};

/// Returns a status for each document, in their order. They are of no use if `progress` stopped it.
std::vector<ProductStatus> statusOfProducts(const std::vector<Document>& documents, const FitOptions& options,
                                            Day today, const Progress& progress);

} // namespace plateau
