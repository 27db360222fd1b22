#include "tests/fuzz/targets.h"

/// libFuzzer's entry point. PLATEAU_FUZZ_TARGET names the target.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    static const auto target = plateau::test::fuzzTargets().at(qgetenv("PLATEAU_FUZZ_TARGET").toStdString());
    target(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
