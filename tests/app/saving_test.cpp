#include "core/io/formats/archive.h"
#include "core/io/project/project_file.h"
#include "core/planning/team/team_from_data.h"
#include "tests/support/window/program_run.h"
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

QString tandemRelease(int number)
{
    return sourcePath(QStringLiteral("datasets/tandem-release-%1.csv").arg(number));
}

/// Saves a release by the command, and returns the bytes of the project.
QByteArray saveRelease(int number, const QString& path)
{
    if (runProgram({"save", tandemRelease(number), "-o", path}).status != 0)
        throw std::runtime_error("the project was not saved");
    return contentOf(path);
}

ProjectContent projectAt(const QString& path)
{
    return std::get<ProjectContent>(loadProject(path));
}

/// A project of this format whose index is not the first member, as after packing it again by hand.
QByteArray repackedProject(int format)
{
    return zipOf({{"tables/1.csv", "source line\n"},
                  {"project.json", R"({"format": "plateau-project", "version": )" + QByteArray::number(format) + '}'}});
}

void openAndRename(WindowDriver& user, const QString& path)
{
    user.drop({path});
    user.settle();
    user.window().project().rename("mine");
}

/// Saves, and returns whether the window then asks a question.
bool savingAsks(WindowDriver& user)
{
    user.trigger("save");
    user.settle();
    return user.window().findChild<QMessageBox*>() != nullptr;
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
        QVERIFY(!QFile::exists(path + ".bak"));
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
        VERIFY_HOLDS(translated(saveProject(content, path).value().reason), "“team_without_dataset.release” must be");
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

    void theWindowAsksBeforeSavingOverAChangedFile()
    {
        WindowDriver user;
        const QString path = user.scratch("p.plateau");
        user.write("p.plateau", saveRelease(1, user.scratch("first.plateau")));
        openAndRename(user, path);
        const QByteArray theirs = saveRelease(2, user.scratch("second.plateau"));
        user.write("p.plateau", theirs);

        QVERIFY(savingAsks(user));
        user.answer("Cancel");
        QVERIFY(user.window().isWindowModified());
        QCOMPARE(contentOf(path), theirs);

        QVERIFY(savingAsks(user));
        user.answer("Replace");
        QCOMPARE(projectAt(path).document().dataset.name, "mine");
        QCOMPARE(contentOf(path + ".bak"), theirs);

        user.window().project().rename("again");
        QVERIFY(!savingAsks(user));
        QCOMPARE(projectAt(path).document().dataset.name, "again");
        QCOMPARE(contentOf(path + ".bak"), theirs);
    }

    void closingGoesOnAfterTheWorkIsSavedBesideAChangedFile()
    {
        WindowDriver user;
        const QString path = user.scratch("p.plateau");
        saveRelease(1, path);
        openAndRename(user, path);
        const QByteArray theirs = saveRelease(2, path);
        QVERIFY(!user.window().close());
        user.answer("^Save");
        user.answer("Save As");
        user.chooseFile(user.scratch("mine.plateau"));
        QVERIFY(!user.window().isVisible());
        QCOMPARE(contentOf(path), theirs);
        QCOMPARE(projectAt(user.scratch("mine.plateau")).document().dataset.name, "mine");
    }

    void theWindowsOwnSupersededSaveAndADeletedFileRaiseNoQuestion()
    {
        WindowDriver user;
        const QString path = user.scratch("p.plateau");
        saveRelease(1, path);
        openAndRename(user, path);
        user.window().workspace().store.save(path);
        // The file is written, and the window has not heard of it.
        Job::pool().waitForDone();
        QVERIFY(!savingAsks(user));
        QVERIFY(QFile::remove(path));
        user.window().project().rename("again");
        QVERIFY(!savingAsks(user));
        QCOMPARE(projectAt(path).document().dataset.name, "again");
    }

    void restoredWorkKnowsWhetherItsFileHasChanged()
    {
        WindowDriver user;
        const QString path = user.scratch("p.plateau");
        const QByteArray opened = saveRelease(1, path);
        openAndRename(user, path);
        waitUntil(
            [&] { return !QDir(user.scratch("data/Plateau/Plateau/recovery")).entryList({"*.plateau"}).isEmpty(); });
        user.restart();
        saveRelease(2, path);
        user.window().files().offerRecovery();
        user.answer("Restore");
        QVERIFY(savingAsks(user));
        user.answer("Cancel");
        user.write("p.plateau", opened);
        QVERIFY(!savingAsks(user));
        QCOMPARE(projectAt(path).document().dataset.name, "mine");
    }

    void saveKeepsACopyOrReplacesNothing()
    {
        const WindowDriver user;
        const QString path = user.scratch("p.plateau");
        const QByteArray first = saveRelease(1, path);
        QVERIFY(!QFile::exists(path + ".bak"));
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner));
        const QByteArray second = saveRelease(2, path);
        QCOMPARE(contentOf(path + ".bak"), first);
        QCOMPARE(QFile::permissions(path + ".bak"), QFile::permissions(path));

        QVERIFY(QFile::remove(path + ".bak") && QDir().mkdir(path + ".bak"));
        const ProgramRun run = runProgram({"save", tandemRelease(1), "-o", path});
        QCOMPARE(run.status, 1);
        VERIFY_HOLDS(run.errors, "no copy of it could be kept");
        QCOMPARE(contentOf(path), second);
    }

    void aProjectOfANewerFormatIsNeverReplaced()
    {
        WindowDriver user;
        const QString path = user.scratch("p.plateau");
        saveRelease(1, path);
        openAndRename(user, path);
        const QByteArray newer = repackedProject(projectFormatVersion + 1);
        user.write("p.plateau", newer);
        const ProgramRun run = runProgram({"save", tandemRelease(1), "-o", path});
        QCOMPARE(run.status, 1);
        VERIFY_HOLDS(run.errors, "saved by a newer Plateau");
        QVERIFY(!savingAsks(user));
        VERIFY_HOLDS(user.notice(), "saved by a newer Plateau");
        QCOMPARE(contentOf(path), newer);
    }

    void saveKeepsBothOfTwoProjects()
    {
        const WindowDriver user;
        const QString first = user.scratch("a.plateau");
        const QString second = user.scratch("b.plateau");
        saveRelease(1, first);
        saveRelease(2, second);
        ProjectContent other = projectAt(second);
        other.document().dataset.name = projectAt(first).document().dataset.name;
        other.document().setChoices({.notes = "checked"});
        other.team = exampleTeam();
        QVERIFY(!saveProject(other, second));

        QCOMPARE(runProgram({"save", first, second, "-o", first}).status, 0);
        ProjectContent both = projectAt(first);
        QCOMPARE(both.datasets.size(), 2U);
        QCOMPARE(both.datasets[0].reading.series->failures(), 100);
        QCOMPARE(both.datasets[1].reading.series->failures(), 120);
        QCOMPARE(both.datasets[1].dataset.name, both.datasets[0].dataset.name + " (2)");
        QCOMPARE(both.datasets[1].choices().notes, "checked");
        QVERIFY(both.team == projectAt(second).team);

        both.team->faults += 1;
        QVERIFY(!saveProject(both, first));
        VERIFY_HOLDS(runProgram({"save", first, second, "-o", first}).errors, "another team without a data set");
        VERIFY_HOLDS(runProgram({"save", first, tandemRelease(2), "-o", first}).errors, "not both at once");
    }

    void noOtherCommandWritesOverAProject()
    {
        const WindowDriver user;
        const QStringList projects{user.write("renamed.pdf", saveRelease(1, user.scratch("p.plateau"))),
                                   user.write("repacked.xlsx", repackedProject(projectFormatVersion)),
                                   user.write("damaged.plateau", "what is left")};
        for (const char* command : {"report", "data", "train"}) {
            for (const QString& path : projects) {
                const QByteArray before = contentOf(path);
                const ProgramRun run = runProgram({command, tandemRelease(1), "-o", path});
                QCOMPARE(run.status, 1);
                VERIFY_HOLDS(run.errors, "is a project");
                QCOMPARE(contentOf(path), before);
            }
        }
        QCOMPARE(runProgram({"data", tandemRelease(1), "-o", user.write("old.csv", "an old series")}).status, 0);
    }

    void aFullStandardOutputIsAFailure()
    {
        for (const QStringList& arguments :
             {QStringList{"--version"}, QStringList{"data", tandemRelease(1), "--json"}}) {
            QProcess program;
            program.setStandardOutputFile("/dev/full");
            program.start(programPath(), arguments);
            program.waitForFinished(-1);
            QCOMPARE(program.exitCode(), 1);
            VERIFY_HOLDS(QString(program.readAllStandardError()), "Standard output cannot be written");
        }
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
