#pragma once

#include "core/io/output/output_sheet.h"
#include "core/workspace/findings.h"

#include <QCoreApplication>

namespace plateau {

/// The workbook's sheets on the series, the forecast and the models. The findings have a series.
class ModelSheets {
    Q_DECLARE_TR_FUNCTIONS(ModelSheets)

public:
    static std::vector<OutputSheet> data(const Findings& findings);
    /// None if the model gave no curve.
    static std::vector<OutputSheet> forecast(const Findings& findings);
    static std::vector<OutputSheet> compared(const Findings& findings);
    static std::vector<OutputSheet> parameters(const Findings& findings);
    static std::vector<OutputSheet> backtest(const Findings& findings);

private:
    static OutputSheet series(const std::shared_ptr<const Series>& series);
    static OutputSheet phases(const Findings& findings);
    static OutputSheet subsets(const Findings& findings);
};

} // namespace plateau
