#include "tests/support/data/test_registry.h"

#include <QFileInfo>
#include <QTest>

#include <iostream>
#include <map>

namespace plateau::test {

namespace {

std::map<QString, TestFactory>& registeredTests()
{
    static std::map<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, TestFactory factory)
{
    return registeredTests().emplace(QFileInfo(file).baseName(), factory).second;
}

int runTest(QStringList arguments)
{
    // No test depends on the calendar. One that is about today passes its own day in.
    qputenv("PLATEAU_TODAY", "2099-12-31");
    const auto test = registeredTests().find(arguments.value(1));
    if (test == registeredTests().end()) {
        std::cerr << "Name a test, and then any of Qt Test's arguments:\n";
        for (const auto& known : registeredTests())
            std::cerr << "  " << known.first.toStdString() << '\n';
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(test->second().get(), arguments);
}

} // namespace plateau::test
