#pragma once

#include "core/io/output/output_sheet.h"
#include "core/presentation/report/contents.h"
#include "core/workspace/findings.h"

#include <QCoreApplication>

namespace plateau {

/// The first sheet of the workbook: what page one says, and then its figures as numbers and dates.
class SummarySheet {
    Q_DECLARE_TR_FUNCTIONS(SummarySheet)

public:
    static OutputSheet of(const report::Section& opening, const Findings& findings);

private:
    static std::vector<SheetRow> figures(const Findings& findings);
};

} // namespace plateau
