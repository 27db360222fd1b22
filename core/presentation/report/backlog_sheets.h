#pragma once

#include "core/io/output/output_sheet.h"
#include "core/workspace/findings.h"

#include <QCoreApplication>

namespace plateau {

/// The workbook's sheets on the backlog, the criteria and the tests. All figures are as things stand, without the
/// what-if.
class BacklogSheets {
    Q_DECLARE_TR_FUNCTIONS(BacklogSheets)

public:
    /// The sheets of page one: the criteria, and the backlog's history and forecast.
    static std::vector<OutputSheet> opening(const Readiness& readiness);
    /// Groups, ages and tests.
    static std::vector<OutputSheet> of(const Findings& findings);

private:
    static OutputSheet criteria(const Readiness& readiness);
    static OutputSheet history(const ReleaseToday& today);
    static OutputSheet forecast(const Readiness& readiness);
    static OutputSheet groups(const Readiness& readiness);
    static OutputSheet ages(const ReleaseToday& today);
    static OutputSheet tests(const TestProgress& progress);
};

} // namespace plateau
