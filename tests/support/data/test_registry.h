#pragma once

#include <QObject>

#include <memory>

/// Makes a test class known to its program, under the name of its file. It stands where QTEST_MAIN would.
#define PLATEAU_TEST(Class)                                                                                            \
    static const bool is##Class##Registered =                                                                          \
        plateau::test::registerTest(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

namespace plateau::test {

using TestFactory = std::unique_ptr<QObject> (*)();

bool registerTest(const char* file, TestFactory factory);

/// Runs the test that the first argument names. The other arguments go to Qt Test.
int runTest(QStringList arguments);

} // namespace plateau::test
