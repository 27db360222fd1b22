#pragma once

#include "core/io/formats/format.h"
#include "core/io/results/test_report.h"

namespace plateau {

/// A file that may hold a runner's results.
struct ResultInput {
    explicit ResultInput(const FormatInput& input);

    const FormatInput& file;
    /// The start of the file, as `FormatInput::opening` gives it.
    QString opening;
    /// The name of the first XML element, in lower case. Empty if the file is no markup.
    QString root;
};

/// A kind of file that test runners write. To add one, define a function that returns it, and name that in
/// result_format_list.cpp.
struct ResultFormat {
    bool (*recognises)(const ResultInput&);
    /// Throws a Refusal, and Cancelled.
    void (*read)(const ResultInput&, TestReport&);
};

/// False if the file holds no runner's results. Throws a Refusal if they are damaged, or in a format that is not read.
bool readRunnerResults(const FormatInput& file, TestReport& report);

} // namespace plateau
