#pragma once

#include "core/presentation/report/contents.h"
#include "core/workspace/findings.h"

namespace plateau {

/// What the report says about the backlog, the criteria and the tests.
class BacklogSections {
    Q_DECLARE_TR_FUNCTIONS(BacklogSections)

public:
    /// Ages, groups, tests and the backtest.
    static std::vector<report::Section> of(const Findings& findings);
};

} // namespace plateau
