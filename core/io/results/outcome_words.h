#pragma once

#include "core/io/results/test_log.h"

namespace plateau {

/// What a runner or a tester means by a word such as "Passed", "NG" or "NotExecuted". Only the whole value counts.
TestOutcome outcomeOfWord(std::string_view word);

/// Whether it is a word for an outcome that would not also be the status of a bug, as "Blocked" and "To Do" are.
bool isOnlySaidOfTests(std::string_view word);

} // namespace plateau
