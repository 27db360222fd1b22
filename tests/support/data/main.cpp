#include "tests/support/data/test_registry.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    return plateau::test::runTest(QCoreApplication::arguments());
}
