#include "core/io/formats/markup_exports.h"
#include "core/io/results/result_format.h"

namespace plateau {

#define PLATEAU_RESULT_FORMATS(FORMAT)                                                                                 \
    FORMAT(jUnitResults)                                                                                               \
    FORMAT(trxResults)                                                                                                 \
    FORMAT(nUnitResults)                                                                                               \
    FORMAT(testNgResults)                                                                                              \
    FORMAT(cucumberResults)                                                                                            \
    FORMAT(unreadResults)

#define PLATEAU_DECLARE_RESULT_FORMAT(name) ResultFormat name();
PLATEAU_RESULT_FORMATS(PLATEAU_DECLARE_RESULT_FORMAT)

ResultInput::ResultInput(const FormatInput& input) : file(input), opening(input.opening()), root(rootElementOf(input))
{}

bool readRunnerResults(const FormatInput& file, TestReport& report)
{
    const ResultInput input(file);
#define PLATEAU_LIST_RESULT_FORMAT(name) name(),
    for (const ResultFormat& format : {PLATEAU_RESULT_FORMATS(PLATEAU_LIST_RESULT_FORMAT)}) {
        if (format.recognises(input)) {
            format.read(input, report);
            return true;
        }
    }
    return false;
}

} // namespace plateau
