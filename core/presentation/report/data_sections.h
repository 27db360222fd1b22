#pragma once

#include "core/presentation/report/contents.h"

namespace plateau {

/// What the report says about the data and their trend.
class DataSections {
    Q_DECLARE_TR_FUNCTIONS(DataSections)

public:
    static std::vector<report::Section> of(const Findings& findings);
};

} // namespace plateau
