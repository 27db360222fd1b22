#pragma once

#include "core/data/base/timestamp.h"

#include <QByteArray>

#include <vector>

namespace plateau {

/// From worst to best evidence.
enum class TestOutcome { Skipped, Failed, Passed };

struct TestCaseResult {
    /// The same in every run, and different for every case of one.
    std::string id;
    /// Of its suite.
    std::optional<Timestamp> when;
    TestOutcome outcome = TestOutcome::Passed;
};

/// Absent if it is not JUnit XML. Throws a Refusal if it is malformed.
std::optional<std::vector<TestCaseResult>> readJUnit(const QByteArray& bytes);

} // namespace plateau
