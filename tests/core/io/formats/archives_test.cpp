#include "core/io/formats/archive.h"
#include "core/io/formats/containers.h"
#include "core/io/output/output_file.h"
#include "tests/support/data/test_data.h"

#include <QFileInfo>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

using namespace plateau;
using namespace plateau::test;

class ArchivesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void anArchiveGivesBackItsFilesOrIsCalledDamaged_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name : {"april.csv.gz", "april.csv.xz", "april.csv.zst", "april.csv.bz2", "pages.tar",
                                 "pages.tar.gz", "pages.tar.zst", "pages.7z"})
            QTest::newRow(name) << name;
    }

    void anArchiveGivesBackItsFilesOrIsCalledDamaged()
    {
        QFETCH(QString, name);
        const QByteArray bytes = contentOf(sourcePath("tests/fixtures/archives/" + name));
        const std::vector<Content> files = unpack({name.toStdString(), bytes});
        QCOMPARE(files.size(), name.startsWith("pages") ? 2U : 1U);
        QVERIFY(files.front().name.ends_with("april.csv"));
        QCOMPARE(files.front().bytes, contentOf(sourcePath("tests/fixtures/exports/jira-april.csv")));
        VERIFY_HOLDS(refusalOf(importText(bytes.left(name == "pages.tar" ? 700 : bytes.size() / 2))), "damaged");
        VERIFY_HOLDS(importablePatterns(), "*." + name.section('.', -1));
    }

    void aTarWithAWrongChecksumIsCalledDamaged()
    {
        QByteArray bytes = contentOf(sourcePath("tests/fixtures/archives/pages.tar"));
        bytes[2] = '?';
        VERIFY_HOLDS(refusalOf(importText(bytes)), "damaged");
    }

    void aCutGzipIsDamagedWhateverSizeItSeemsToState()
    {
        // Stored blocks of 65,535 bytes, long enough that deflate could reach the size.
        const QByteArray block = QByteArray("\x00\xFF\xFF\x00\x00", 5) + QByteArray(65'535, 'a');
        const QByteArray cut = QByteArray("\x1F\x8B\x08\0\0\0\0\0\0\x03", 10) + block.repeated(40).chopped(9);
        VERIFY_HOLDS(refusalOf(importText(cut)), "damaged");
    }

    void anArchiveBeyondTheLimitIsRefused()
    {
        // A zstd frame of blocks that each repeat one letter 128 KiB times.
        const auto frameOf = [](int blocks) {
            return QByteArray("\x28\xB5\x2F\xFD\x00\x38", 6) + QByteArray("\x02\x00\x10z", 4).repeated(blocks - 1)
                   + QByteArray("\x03\x00\x10z", 4);
        };
        QCOMPARE(unpack({"large", frameOf(264)}).at(0).bytes.size(), 33 << 20);
        VERIFY_HOLDS(refusalOf(importText(frameOf(8200))), "1 GiB");
    }

    void aPasswordIsNamed()
    {
        VERIFY_HOLDS(refusalOf(importFile(sourcePath("tests/fixtures/archives/locked.7z"))), "password");
    }

    void zipMembersAreReadByPosition()
    {
        const std::vector<Content> files = unpack({"all.zip", zipOf({{"a.csv", "1"}, {"a.csv", "2"}, {"A.csv", "3"}})});
        QCOMPARE(files.size(), 3U);
        QCOMPARE(files[0].bytes + files[1].bytes + files[2].bytes, "312");
    }

    void archivesNestOnlySoDeep()
    {
        QByteArray bytes = contentOf(sourcePath("tests/fixtures/archives/pages.tar.gz"));
        for (int depth = 2; depth <= 3; ++depth)
            bytes = zipOf({{"inner", bytes}});
        QCOMPARE(unpack({"outer", bytes}).size(), 2U);
        VERIFY_HOLDS(refusalOf(importText(zipOf({{"inner", bytes}}))), "nested more than 3 deep");
    }

    void outputGoesIntoAPipeAndDoesNotReplaceIt()
    {
#ifdef Q_OS_UNIX
        const QTemporaryDir folder;
        const QString path = folder.filePath("pipe");
        QCOMPARE(mkfifo(QFile::encodeName(path).constData(), 0600), 0);
        QFile pipe(path);
        // Open at both ends, so that neither side waits for the other.
        QVERIFY(pipe.open(QIODevice::ReadWrite | QIODevice::Unbuffered));
        QVERIFY(!writeFile(path, "T,FC\n"));
        QVERIFY(!QFileInfo(path).isFile());
        QCOMPARE(pipe.read(5), "T,FC\n");

        QFile log(folder.filePath("log"));
        QVERIFY(log.open(QIODevice::Append) && log.write("before\n") > 0 && log.flush());
        QVERIFY(!writeFile("/dev/fd/" + QString::number(log.handle()), "after\n"));
        QCOMPARE(contentOf(log.fileName()), "before\nafter\n");
#else
        QSKIP("Named pipes are files only on Unix.");
#endif
    }
};

PLATEAU_TEST(ArchivesTest)
#include "archives_test.moc"
