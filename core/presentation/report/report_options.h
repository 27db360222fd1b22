#pragma once

#include "core/presentation/report/report_parts.h"

#include <set>

namespace plateau {

/// The user's choices for a report. Its title and notes belong to the data set.
struct ReportOptions {
    std::set<ReportPart> parts = allReportParts();
    QString author = {};
    /// Empty for none.
    QString logoPath = {};
    report::Paper paper = report::Paper::A4;

    /// If so, it is the short report for a release meeting, and `parts` do not matter. It is not stored.
    bool isForMeeting = false;

    static QStringList paperKeys() { return {"a4", "letter"}; }

    /// Returns the options as they were last chosen in the window. At first, the paper is that of the country.
    static ReportOptions stored();
    void store() const;
};

} // namespace plateau
