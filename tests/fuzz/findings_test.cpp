#include "tests/fuzz/targets.h"
#include "tests/support/data/test_data.h"

#include <QDirIterator>

using namespace plateau;
using namespace plateau::test;

/// Replays each fuzz target's seeds, and every input that once broke it.
class FindingsTest : public QObject {
    Q_OBJECT

private slots:
    void noInputBreaksItsTarget_data()
    {
        QTest::addColumn<QString>("path");
        for (const QString folder : {"seeds", "findings"}) {
            for (QDirIterator files(sourcePath("tests/fuzz/" + folder), QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString path = files.next();
                QTest::newRow(qPrintable(path.section('/', -3))) << path;
            }
        }
    }

    void noInputBreaksItsTarget()
    {
        QFETCH(QString, path);
        QVERIFY_THROWS_NO_EXCEPTION(fuzzTargets().at(path.section('/', -2, -2).toStdString())(contentOf(path)));
    }
};

PLATEAU_TEST(FindingsTest)
#include "findings_test.moc"
