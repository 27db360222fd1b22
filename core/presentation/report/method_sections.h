#pragma once

#include "core/presentation/report/contents.h"
#include "core/workspace/findings.h"

namespace plateau {

/// How the report's figures came about.
class MethodSections {
    Q_DECLARE_TR_FUNCTIONS(MethodSections)

public:
    static std::vector<report::Section> of(const Findings& findings);
    /// The version, the checksums and the seed.
    static QString provenance(const Findings& findings);

private:
    static report::Table methods(const Findings& findings);
    static report::Section references(const Findings& findings);
};

} // namespace plateau
