#include "core/learning/random.h"
#include "core/presentation/wording/change_wording.h"
#include "core/presentation/wording/meeting_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/release_wording.h"
#include "core/presentation/wording/team_wording.h"
#include "tests/support/data/disguises.h"
#include "tests/support/data/stand_in_tracker.h"
#include "tests/support/window/connecting.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/phase_editor.h"
#include "widgets/controls/dataset_editor.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/table_view.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QSlider>
#include <QTabBar>
#include <QTest>
#include <QToolButton>
#include <QTreeWidget>

using namespace plateau;
using namespace plateau::test;

namespace {

/// Works whatever is on show, mostly without waiting for the last action to finish.
class Walker {
public:
    explicit Walker(std::uint64_t seed) : m_dice(seed) {}

    void act()
    {
        constexpr std::array actions{
            &Walker::dropFile,      &Walker::switchTab,       &Walker::switchTab,      &Walker::switchTab,
            &Walker::tick,          &Walker::editCell,        &Walker::typeNumber,     &Walker::typeNumber,
            &Walker::pick,          &Walker::press,           &Walker::clickChart,     &Walker::undoOrRedo,
            &Walker::useMenu,       &Walker::useMenu,         &Walker::useAnyAction,   &Walker::typeText,
            &Walker::pressKey,      &Walker::clickItem,       &Walker::slide,          &Walker::changeCriteria,
            &Walker::readTracker,   &Walker::changeCodeDrops, &Walker::answerQuestion, &Walker::waiveBug,
            &Walker::chooseRelease, &Walker::markShipped,     &Walker::typeDate,       &Walker::changeMeaning,
            &Walker::dropFile};
        std::invoke(actions.at(project().isEmpty() ? 0 : m_dice.below(actions.size())), this);
        QTest::qWait(m_dice.below(4) == 0 ? 5 : 0);
        for (QDialog* dialog : m_user.window().findChildren<QDialog*>()) {
            auto* box = qobject_cast<QMessageBox*>(dialog);
            if (box && box->button(QMessageBox::Discard))
                box->button(QMessageBox::Discard)->click();
            else if (box && box->icon() == QMessageBox::Warning)
                box->buttons().at(below(box->buttons().size()))->click();
            else
                dialog->reject();
        }
    }

    /// How often a button of this name has been pressed on purpose.
    int clicksOn(const QString& prefix) const { return m_clicks.value(prefix); }

    /// True if there is a series to check the results against.
    bool settle()
    {
        m_user.settle();
        return m_user.window().analysis().series() != nullptr;
    }

    /// So that the walk goes on with results, after it has cancelled some.
    void resume()
    {
        Workspace& workspace = m_user.window().workspace();
        workspace.analysis.resume();
        workspace.forecaster.resume();
        workspace.assessor.resume();
        workspace.planner.resume();
        workspace.teamPlanner.resume();
    }

    /// What on show differs from the same thing worked out afresh; empty if nothing does.
    QString staleness()
    {
        for (const QLabel* label : shown<QLabel>()) {
            if (label->text().contains(
                    QRegularExpression(R"(\b(nan|inf)\b|%\d)", QRegularExpression::CaseInsensitiveOption)))
                return label->text();
        }
        const Workspace& workspace = m_user.window().workspace();
        if (m_user.find<QLabel>("teamVerdict")->isVisible() && !workspace.teamPlanner.isCancelled()) {
            const TeamScenario& team = workspace.teamPlanner.scenario();
            if (measurePlans(team, {workspace.teamPlanner.plan()}, {}, runToTheEnd)->front().cost
                != workspace.teamPlanner.study()->chosen.cost)
                return "the team";
        }
        const Document* document = project().current();
        if (!document || !document->reading.series)
            return workspace.analysis.series() ? "the series" : "";
        const Series& series = *document->reading.series;
        const FitOptions common{workspace.analysis.options().method};
        for (const ModelFit& entry : workspace.analysis.fits()) {
            if (entry.fit ? entry.model->fit(series, document->optionsFor(*entry.model, common), runToTheEnd)->total
                                != entry.fit->total
                          : !workspace.analysis.isCancelled())
                return toQString(entry.model->info.id);
        }
        return staleVerdict(*document, common);
    }

    /// After a cancel a page may show nothing, but never an old answer.
    QString staleVerdict(const Document& document, const FitOptions& common)
    {
        const ScenarioFindings fresh = assessPlan(document, {.options = common});
        const bool mayBeBlank = m_user.window().workspace().planner.isCancelled();
        const QLabel* plan = m_user.find<QLabel>("releaseVerdict");
        if (plan->isVisible() && plan->text() != ReleaseWording(fresh).sentences()
            && !(mayBeBlank && plan->text().isEmpty()))
            return "the Release page: " + plan->text();
        if (m_user.find<QLabel>("grounds")->isVisible())
            return m_user.window().workspace().assessor.isCancelled() ? QString()
                                                                      : stalenessOfReadiness(document, fresh, common);
        const QLabel* overview = m_user.find<QLabel>("sentences");
        if (overview->isVisible()
            && (!fresh.problem || overview->text() != OutlookWording(fresh, document.whatIf()).sentences()))
            return "the Overview: " + overview->text();
        const bool isOnOverview = m_user.find<QWidget>("forecastModel")->isVisible();
        return isOnOverview && fresh.problem && !overview->isVisible() && !mayBeBlank ? "the Overview is blank" : "";
    }

    /// Why the work, saved now, would not come back; empty if it would.
    QString lossOnSaving()
    {
        const QString path = m_user.scratch("check.plateau");
        const ProjectContent before = m_user.window().workspace().store.content();
        if (const std::optional<Refusal> refusal = saveProject(before, path))
            return translated(refusal->reason);
        const ProjectResult result = loadProject(path);
        if (const auto* refusal = std::get_if<Refusal>(&result))
            return translated(refusal->reason);
        const auto& after = std::get<ProjectContent>(result);
        const auto isSame = [](const Document& a, const Document& b) {
            return a.choices() == b.choices() && a.team == b.team && a.dataset.layout == b.dataset.layout
                   && a.dataset.selection == b.dataset.selection && a.dataset.origin.link == b.dataset.origin.link
                   && !a.dataset.history == !b.dataset.history;
        };
        return after.team == before.team && std::ranges::equal(after.datasets, before.datasets, isSame)
                   ? QString()
                   : QStringLiteral("it opens changed");
    }

private:
    Project& project() { return m_user.window().project(); }

    QString stalenessOfReadiness(const Document& document, const ScenarioFindings& judged, const FitOptions& common)
    {
        const Readiness readiness = *assess(document, {.options = common, .wantsExamples = true}).readiness;
        const ReadinessWording wording(readiness, judged);
        const std::optional<SinceLastTime> since = SinceLastTime::of(document, judged, &readiness);
        const QString changes = sinceLastTime(m_user);
        if (since ? !changes.startsWith(
                ReadinessWording::joined({ChangeWording(*since).counts(), ChangeWording(*since).outcome()}))
                  : !changes.isEmpty())
            return "since last time: " + changes;
        const QString onShow = m_user.text("readinessVerdict") + m_user.text("grounds") + m_user.text("whatItTakes");
        return onShow
                       == MeetingWording(readiness, judged).verdict() + MeetingWording(readiness, judged).grounds()
                              + wording.whatIf()
                   ? QString()
                   : onShow;
    }

    template <typename Widget>
    QList<Widget*> shown()
    {
        QList<Widget*> all = m_user.window().findChildren<Widget*>();
        all.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return all;
    }

    /// Null if there is none.
    template <typename Widget>
    Widget* any()
    {
        const QList<Widget*> all = shown<Widget>();
        return all.value(below(all.size()));
    }

    int below(qsizetype count) { return static_cast<int>(m_dice.below(std::max<qsizetype>(count, 1))); }
    QString oneOf(const QStringList& texts) { return texts.at(below(texts.size())); }

    void dropFile()
    {
        const QString saved = m_user.scratch("walk.plateau");
        if (below(3) == 0) {
            dropDoubtfulExport();
            return;
        }
        m_user.drop({below(8) == 0 && QFile::exists(saved)
                         ? saved
                         : sourcePath(oneOf(
                             {"datasets/tandem-release-1.csv", "datasets/synthetic-effort.csv",
                              "datasets/synthetic-failure-times.csv", "tests/fixtures/exports/jira-march.csv",
                              "tests/fixtures/exports/readiness-export.csv",
                              "tests/fixtures/exports/readiness-progress.csv", "datasets/synthetic-export-tests.csv",
                              "tests/fixtures/awkward/no-growth.csv", "tests/fixtures/awkward/total-falls.csv"}))});
    }

    /// An export with releases, whose doubtful records raise questions once there is a criterion.
    void dropDoubtfulExport()
    {
        QList<Record> records = passingRecords() << disguisedBlocker(m_dice) << blocker(998, {{"Priority", "Stopper"}});
        if (below(2) == 0)
            records += blocker(997, {});
        for (Record& record : records)
            record["Fix Version/s"] = oneOf({"2.6", "2.7", "2.7", "3.0", ""});
        m_user.drop({m_user.write("doubtful.csv", csvOfRecords(records))});
        showOverviewOfBugs();
        clickIfShown("adoptCriteria");
    }

    /// Returns whether there was such a button.
    bool clickIfShown(const QString& prefix)
    {
        QList<QAbstractButton*> buttons = shown<QAbstractButton>();
        buttons.removeIf([&](const QAbstractButton* button) { return !button->objectName().startsWith(prefix); });
        if (buttons.isEmpty())
            return false;
        buttons.at(below(buttons.size()))->click();
        ++m_clicks[prefix];
        return true;
    }

    void showOverviewOfBugs()
    {
        m_user.settle();
        if (!project().current() || !project().current()->reading.bugs)
            return;
        m_user.showPage("Overview");
        m_user.settle();
    }

    void answerQuestion()
    {
        showOverviewOfBugs();
        clickIfShown("answer-");
    }

    void waiveBug()
    {
        showOverviewOfBugs();
        auto* table = m_user.find<QTableView>("blocking");
        if (!table->isVisible() || table->model()->rowCount() == 0) {
            dropDoubtfulExport();
            showOverviewOfBugs();
        }
        table->selectRow(below(table->model()->rowCount()));
        if (!clickIfShown(oneOf({"waiveBug", "waiveBug", "deferBug"})))
            return;
        if (auto* reason = m_user.window().findChild<QLineEdit*>("waiverReason"))
            reason->setText("It has a workaround.");
        clickIfShown("acceptWaiver");
    }

    void chooseRelease()
    {
        if (auto* list = m_user.find<QTableView>("releases"); list->isVisible()) {
            const QModelIndex row = list->model()->index(below(list->model()->rowCount()), 0);
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(row).center());
        }
    }

    void markShipped()
    {
        if (!clickIfShown("markShipped"))
            return;
        if (auto* day = m_user.window().findChild<DateField*>("shippedOn"); day && day->isVisible()) {
            day->setDate(day->date().addDays(-below(60)));
            QTest::keyClick(day, Qt::Key_Return);
        }
    }

    void typeDate()
    {
        if (auto* field = any<DateField>()) {
            field->setFocus();
            field->selectAll();
            QTest::keyClicks(field, oneOf({"2026-09-01", "3 Mar", "1/2/2027", "1900-01-01", "8999-12-31", "soon"}));
            if (below(4) > 0)
                QTest::keyClick(field, Qt::Key_Return);
        }
    }

    void changeMeaning()
    {
        auto* list = m_user.find<QTreeWidget>("meanings");
        if (!list->isVisible())
            return;
        list->setCurrentItem(list->topLevelItem(below(list->topLevelItemCount())));
        const auto* button = m_user.find<QToolButton>("changeMeaning");
        if (below(2) == 0 || !button->isEnabled()) {
            clickIfShown("rank");
            return;
        }
        emit button->menu()->aboutToShow();
        if (const QList<QAction*> meanings = button->menu()->actions(); !meanings.isEmpty())
            meanings.at(below(meanings.size()))->trigger();
    }

    /// Connects; or changes the tracker, and refreshes without waiting.
    void readTracker()
    {
        if (!project().current() || !project().current()->dataset.origin.link) {
            startConnecting(m_user, m_tracker.request().link, StandInTracker::token);
            pressInDialog(m_user, "confirmConnection");
            return;
        }
        m_tracker.change([this](StandInData& data) {
            data.issues = StandInTracker::usualIssues(50 + below(12));
            data.issues[below(50)].fate = StandInIssue::Fate::Open;
        });
        m_user.trigger("refresh");
    }

    void changeCodeDrops()
    {
        const std::shared_ptr<const Series> series = m_user.window().analysis().series();
        if (!series)
            return;
        PhaseEditor& editor = *PhaseEditor::of(m_user.window());
        const auto drops = std::ssize(project().current()->choices().phases);
        const double time = series->end * 1.1 * m_dice.uniform();
        const int choice = below(drops > 0 ? 4 : 2);
        if (choice == 0)
            editor.add(time);
        else if (choice == 1)
            editor.find();
        else if (choice == 2)
            editor.move(below(drops), time);
        else
            editor.remove(below(drops));
    }

    void switchTab()
    {
        if (auto* tabs = any<QTabBar>())
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(below(tabs->count())).center());
    }

    void tick()
    {
        Analysis& analysis = m_user.window().analysis();
        const Model* model = analysis.ticked().size() > 4 ? analysis.ticked().at(below(4))
                                                          : allModels().at(below(std::ssize(catalogue())));
        for (QTreeWidgetItem* item :
             m_user.find<QTreeWidget>("models")->findItems(translated(model->info.name), Qt::MatchRecursive))
            item->setCheckState(0, analysis.isTicked(model) ? Qt::Unchecked : Qt::Checked);
    }

    void editCell()
    {
        if (auto* table = any<QTableView>()) {
            QAbstractItemModel* model = table->model();
            const QModelIndex cell = model->index(below(model->rowCount()), below(model->columnCount()));
            table->setCurrentIndex(cell);
            if (cell.flags().testFlag(Qt::ItemIsEditable))
                model->setData(cell, oneOf({"0", "1", "3", "0.5", "1-4", "", "x"}));
        }
    }

    void typeNumber()
    {
        if (auto* field = any<QDoubleSpinBox>()) {
            field->setFocus();
            field->selectAll();
            QTest::keyClicks(field, oneOf({"0", "1", "2.5", "7", "40", "300"}));
            if (below(4) > 0)
                QTest::keyClick(field, Qt::Key_Return);
        }
    }

    void typeText()
    {
        if (auto* line = any<QLineEdit>(); line && !line->parent()->inherits("plateau::ModelPicker")) {
            line->setFocus();
            QTest::keyClicks(line, oneOf({"2", "0.3", "x", "2026-03-09"}));
        }
    }

    void pressKey()
    {
        constexpr std::array keys{Qt::Key_Tab,    Qt::Key_Return, Qt::Key_Up,    Qt::Key_Left,
                                  Qt::Key_Delete, Qt::Key_4,      Qt::Key_Escape};
        if (QWidget* widget = m_user.window().focusWidget(); widget && widget->isVisible())
            QTest::keyClick(widget, keys.at(below(keys.size())));
    }

    void clickItem()
    {
        if (auto* view = any<QAbstractItemView>()) {
            const QRect area = view->viewport()->rect();
            QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, {below(area.width()), below(area.height())});
        }
    }

    void pick()
    {
        if (auto* box = any<QComboBox>())
            QTest::keyClick(box, below(3) == 0 ? Qt::Key_Up : Qt::Key_Down);
    }

    void press()
    {
        auto* button = any<QAbstractButton>();
        const auto* tool = qobject_cast<QToolButton*>(button);
        // A menu would block, and "Open It" would start another program.
        if (button && !(tool && tool->menu()) && button->text() != "Open It")
            button->click();
    }

    void slide()
    {
        if (auto* slider = any<QSlider>())
            slider->setValue(slider->minimum() + below(slider->maximum() - slider->minimum() + 1));
    }

    void changeCriteria()
    {
        auto* table = m_user.find<QTableView>("criteria");
        if (!table->isVisible())
            return;
        table->selectRow(below(table->model()->rowCount()));
        m_user.find<QAbstractButton>(oneOf({"addCriterion", "addCriterion", "editCriterion", "removeCriterion"}))
            ->click();
        for (QAbstractButton* accept : shown<QAbstractButton>()) {
            if (accept->objectName() != "acceptCriterion")
                continue;
            for (QComboBox* box : accept->window()->findChildren<QComboBox*>())
                box->setCurrentIndex(below(2) == 0 ? 0 : below(box->count()));
            accept->window()->findChild<QSpinBox*>("criterionLimit")->setValue(below(8));
            auto* values = accept->window()->findChild<QListWidget*>();
            values->item(below(values->count()))->setCheckState(Qt::Checked);
            accept->click();
        }
    }

    void clickChart()
    {
        if (auto* chart = any<ChartView>())
            QTest::mouseClick(chart, Qt::LeftButton, {},
                              {1 + below(chart->width() - 1), 1 + below(chart->height() - 1)});
    }

    void undoOrRedo() { m_user.trigger(oneOf({"undo", "undo", "redo"})); }

    void useMenu()
    {
        const int choice = below(12);
        if (choice < 2)
            m_user.window().workspace().store.save(m_user.scratch("walk.plateau"));
        else if (choice < 6)
            m_user.find<QAbstractButton>("cancel")->click();
        else if (choice < 9 && m_user.find<QWidget>("scenario")->isVisible()
                 && m_user.find<QWidget>("scenario")->isEnabled())
            m_user.trigger(oneOf({"duplicateScenario", "deleteScenario"}));
        else
            m_user.trigger(project().datasets().size() > 2
                               ? "closeDataset"
                               : oneOf({"closeDataset", "newProject", "previewReport", "deleteTeam"}));
    }

    void useAnyAction()
    {
        QList<QAction*> actions = m_user.window().findChildren<QAction*>();
        // Only what a user can reach, and nothing that would end the walk, block it, or start another program.
        actions.removeIf([](const QAction* action) {
            const auto* menu = qobject_cast<const QMenu*>(action->parent());
            const QWidget* owner = menu ? menu->parentWidget() : nullptr;
            return !action->isEnabled() || action->text() == "&Quit" || action->text() == "About &Qt"
                   || action->objectName().startsWith("language-")
                   || (owner && !owner->inherits("QMenu") && !(owner->isVisible() && owner->isEnabled()));
        });
        actions.at(below(actions.size()))->trigger();
    }

    Random m_dice;
    QHash<QString, int> m_clicks;
    StandInTracker m_tracker{TrackerKind::JiraDataCenter, {StandInTracker::usualIssues(50), 100}};
    WindowDriver m_user;
};

} // namespace

class RandomWalkTest : public QObject {
    Q_OBJECT

private slots:
    /// PLATEAU_WALK_STEPS and PLATEAU_WALK_SEED make a longer or another walk.
    void noSequenceOfActionsLeavesAStaleResultOrLosesWork()
    {
        constexpr int usualSteps = 600;
        const int asked = qEnvironmentVariableIntValue("PLATEAU_WALK_STEPS");
        const int steps = asked > 0 ? asked : usualSteps;
        Walker walker(1 + qEnvironmentVariableIntValue("PLATEAU_WALK_SEED"));
        int checked = 0;
        for (int step = 1; step <= steps; ++step) {
            walker.act();
            if (step % 20 != 0)
                continue;
            checked += walker.settle() ? 1 : 0;
            const QString fault = walker.staleness() + walker.lossOnSaving();
            QVERIFY2(fault.isEmpty(), qPrintable(QStringLiteral("step %1: ").arg(step) + fault));
            walker.resume();
        }
        QVERIFY(checked > steps / 20 / 3);
        for (const char* button : {"answer-", "acceptWaiver", "markShipped"})
            QVERIFY2(steps < usualSteps || walker.clicksOn(button) > 0, button);
    }
};

PLATEAU_TEST(RandomWalkTest)
#include "random_walk_test.moc"
