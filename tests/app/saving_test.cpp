#include "core/io/project/project_file.h"
#include "core/planning/team/team_from_data.h"
#include "tests/support/window/window_driver.h"

#include <QMessageBox>
#include <QPlainTextEdit>
#include <QProcess>
#include <QToolButton>

#include <csignal>
#include <sys/resource.h>
#include <unistd.h>

using namespace plateau;
using namespace plateau::test;

namespace {

enum class AtTheLimit { Killed, WriteFails };

/// `plateau save`, on a system that lets a file grow to 500 bytes.
void saveUnderALimit(QProcess& program, const QString& path, AtTheLimit outcome)
{
    program.setChildProcessModifier([outcome] {
        const rlimit size{500, 500};
        const rlimit noCoreFile{0, 0};
        setrlimit(RLIMIT_FSIZE, &size);
        setrlimit(RLIMIT_CORE, &noCoreFile);
        std::signal(SIGXFSZ, outcome == AtTheLimit::Killed ? SIG_DFL : SIG_IGN);
    });
    program.start(programPath(), {"save", sourcePath("tests/fixtures/exports/jira-april.csv"), "-o", path});
    program.waitForFinished(-1);
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void theOldFileSurvivesAKillAndAFullDisk()
    {
        const WindowDriver user;
        const QString path = user.write("p.plateau", "the old project");
        QProcess program;
        saveUnderALimit(program, path, AtTheLimit::Killed);
        QCOMPARE(program.exitStatus(), QProcess::CrashExit);
        QCOMPARE(contentOf(path), "the old project");
        saveUnderALimit(program, path, AtTheLimit::WriteFails);
        QCOMPARE(program.exitCode(), 1);
        VERIFY_HOLDS(QString(program.readAllStandardError()), "cannot be written");
        QCOMPARE(contentOf(path), "the old project");
    }

    void theOldFileSurvivesInAReadOnlyFolder()
    {
        const WindowDriver user;
        const QString path = user.write("p.plateau", "the old project");
        QVERIFY(QFile::setPermissions(user.scratch("."), QFile::ReadOwner | QFile::ExeOwner | QFile::ExeOther));
        // Root may write anywhere.
        const uid_t own = geteuid();
        QVERIFY(own != 0 || seteuid(65534) == 0);
        const std::optional<Refusal> refusal = saveProject(ProjectContent(), path);
        QCOMPARE(seteuid(own), 0);
        QFile::setPermissions(user.scratch("."), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        VERIFY_HOLDS(translated(refusal.value().reason), "cannot be written");
        QCOMPARE(contentOf(path), "the old project");
    }

    void whatWouldNotOpenDoesNotReplaceTheOldFile()
    {
        WindowDriver user;
        user.openTandem();
        const QString path = user.write("p.plateau", "the old project");
        ProjectContent content = user.window().workspace().store.content();
        content.document().setChoices({.scenarios = {{.cost = {.perTime = 1e16}}}});
        VERIFY_HOLDS(translated(saveProject(content, path).value().reason),
                     "“datasets[0].scenarios[0].cost.per_time” must be at most");
        content.document().setChoices({});
        content.team = exampleTeam();
        content.team->release = {9, 3};
        VERIFY_HOLDS(translated(saveProject(content, path).value().reason), "“team.release” must be");
        QCOMPARE(contentOf(path), "the old project");
    }

    void closingAsksAndTheSavedWorkComesBackWhole()
    {
        WindowDriver user;
        user.openTandem();
        user.showPage("Data");
        user.type(19, 1, "110");
        QTest::keyClicks(user.find<QPlainTextEdit>("notes"), "checked");
        user.enter("releaseTime", "33");
        QVERIFY(!user.window().close());
        user.answer("Cancel");
        QVERIFY(user.window().isVisible() && user.window().isWindowModified());
        user.window().close();
        user.answer("^Save");
        user.chooseFile(user.scratch("release"));
        QVERIFY(!user.window().isVisible());

        user.restart();
        QVERIFY(Recovery::leftBehind().isEmpty());
        QTest::mouseClick(user.find<QToolButton>("recentProject"), Qt::LeftButton);
        user.settle();
        QCOMPARE(user.status(), "110 failures in 20 weeks");
        QCOMPARE(user.find<QPlainTextEdit>("notes")->toPlainText(), "checked");
        QCOMPARE(user.window().analysis().whatIf().releaseTime, 33);
        QVERIFY(user.window().close());
    }

    void workIsOfferedBackAfterACrash()
    {
        WindowDriver user;
        user.openTandem();
        user.showPage("Data");
        user.type(19, 1, "110");
        const QDir copies(user.scratch("data/Plateau/Plateau/recovery"));
        waitUntil([&] {
            const QFileInfoList files = QDir(copies.path()).entryInfoList({"*.plateau"});
            return !files.isEmpty()
                   && std::get<ProjectContent>(loadProject(files.front().filePath()))
                              .datasets.at(0)
                              .reading.series->failures()
                          == 110;
        });
        QVERIFY(Recovery::leftBehind().isEmpty());

        user.restart();
        user.window().files().offerRecovery();
        user.answer("Restore");
        QCOMPARE(user.status(), "110 failures in 20 weeks");
        QVERIFY(!user.window().close());
        user.answer("Discard|without");
        user.restart();
        QVERIFY(Recovery::leftBehind().isEmpty());
    }

    void aDamagedProjectLeavesTheOpenWorkAlone()
    {
        WindowDriver user;
        user.openTandem();
        user.trigger("save");
        user.chooseFile(user.scratch("mine.plateau"));
        QVERIFY(!user.window().isWindowModified());
        user.drop({user.write("broken.plateau", contentOf(user.scratch("mine.plateau")).chopped(40))});
        user.settle();
        VERIFY_HOLDS(user.notice(), "“broken.plateau” was not opened. The file is damaged");
        QCOMPARE(user.status(), "100 failures in 20 weeks");
    }
};

PLATEAU_TEST(SavingTest)
#include "saving_test.moc"
