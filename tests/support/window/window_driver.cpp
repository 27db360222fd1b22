#include "tests/support/window/window_driver.h"

#include "app/application.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/dataset_editor.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/task_progress_bar.h"
#include "widgets/pages/models/chart_grid.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QRegularExpression>
#include <QSettings>
#include <QTabBar>

namespace plateau::test {

WindowDriver::WindowDriver()
{
    // The user's own settings and files stay untouched.
    qputenv("XDG_DATA_HOME", m_folder.filePath("data").toLocal8Bit());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, m_folder.filePath("settings"));
    setUpApplication();
    useEnglish();
    restart();
}

void WindowDriver::restart()
{
    m_window.reset();
    m_window = std::make_unique<MainWindow>();
    m_window->workspace().tokens = m_keychain;
    m_window->setWindowState(Qt::WindowNoState);
    m_window->resize(1366, 768);
    m_window->show();
    if (!QTest::qWaitForWindowActive(m_window.get()))
        throw std::runtime_error("the window did not appear");
}

QString WindowDriver::write(const QString& name, const QByteArray& content) const
{
    QFile file(scratch(name));
    file.open(QIODevice::WriteOnly);
    file.write(content);
    return file.fileName();
}

bool WindowDriver::drop(const QStringList& paths, QWidget* target)
{
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls += QUrl::fromLocalFile(path);
    QMimeData data;
    data.setUrls(urls);
    const QPoint at = target ? target->mapTo(m_window.get(), target->rect().center()) : m_window->rect().center();
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDragMoveEvent move(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    for (QEvent* event : std::initializer_list<QEvent*>{&enter, &move, &release})
        QApplication::sendEvent(m_window->windowHandle(), event);
    return release.isAccepted();
}

// NOLINTNEXTLINE(readability-make-member-function-const): the events that it runs change the window.
void WindowDriver::settle()
{
    // New widgets take a few rounds of events to be laid out and come into view.
    int calmRounds = 0;
    waitUntil([&] { return (calmRounds = isSettled() ? calmRounds + 1 : 0) == 3; });
}

bool WindowDriver::isSettled() const
{
    const Document* document = m_window->project().current();
    return !(document && document->reading.isPending)
           && std::ranges::all_of(m_window->findChildren<TaskProgressBar*>(), &QWidget::isHidden)
           && std::ranges::all_of(m_window->findChildren<ChartView*>(), [](const ChartView* chart) {
                  return chart->visibleRegion().isEmpty() || chart->drawnGeometry() != nullptr;
              });
}

void WindowDriver::openTandem()
{
    drop({sourcePath("datasets/tandem-release-1.csv")});
    settle();
    showPage("Models");
}

void WindowDriver::showPage(const QString& title)
{
    auto* tabs = find<QTabBar>("pages");
    for (int page = 0; page < tabs->count(); ++page) {
        if (tabs->tabText(page) == title)
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(page).center());
    }
    settle();
}

void WindowDriver::showReleaseView(int index)
{
    find<QTabWidget>("releaseViews")->setCurrentIndex(index);
    settle();
}

void WindowDriver::choose(const QString& boxName, const QString& item)
{
    auto* box = find<QComboBox>(boxName);
    box->showPopup();
    box->view()->setCurrentIndex(box->model()->index(box->findText(item), 0));
    QTest::keyClick(box->view(), Qt::Key_Return);
    settle();
}

void WindowDriver::drag(ChartView* chart, double from, double to)
{
    const ChartGeometry geometry = *chart->drawnGeometry();
    const auto at = [&geometry](double x) {
        return QPointF(geometry.pixelX(x), geometry.plot().center().y()).toPoint();
    };
    QTest::mousePress(chart, Qt::LeftButton, {}, at(from));
    QTest::mouseMove(chart, at((from + to) / 2));
    QTest::mouseMove(chart, at(to));
    QTest::mouseRelease(chart, Qt::LeftButton, {}, at(to));
    settle();
}

void WindowDriver::typeCell(const QString& tableName, int row, int column, const QString& text)
{
    auto* table = find<QTableView>(tableName);
    table->setCurrentIndex(table->model()->index(row, column));
    QTest::keyClick(table, Qt::Key_F2);
    QWidget* cell = table->indexWidget(table->currentIndex());
    QTest::keyClick(cell, Qt::Key_Backspace);
    QTest::keyClicks(cell, text);
    QTest::keyClick(cell, Qt::Key_Return);
    settle();
}

void WindowDriver::click(const QString& buttonName)
{
    QTest::keyClick(find<QAbstractButton>(buttonName), Qt::Key_Space);
    settle();
}

QString WindowDriver::text(const QString& labelName) const
{
    return find<QLabel>(labelName)->text();
}

void WindowDriver::trigger(const QString& actionName) const
{
    find<QAction>(actionName)->trigger();
}

void WindowDriver::type(int row, int column, const QString& text)
{
    editor()->goTo(row, column);
    QTest::keyClick(editor(), Qt::Key_F2);
    QWidget* cell = editor()->indexWidget(editor()->currentIndex());
    QTest::keyClick(cell, Qt::Key_Backspace);
    QTest::keyClicks(cell, text);
    QTest::keyClick(cell, Qt::Key_Return);
    settle();
}

void WindowDriver::enter(const QString& fieldName, const QString& text)
{
    auto* field = find<QWidget>(fieldName);
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
    settle();
}

void WindowDriver::chooseFile(const QString& path)
{
    const QPointer<QFileDialog> dialog = find<QFileDialog>();
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog*>(dialog)->accept();
    waitUntil([&dialog] { return dialog.isNull(); });
    m_window->activateWindow();
    settle();
}

void WindowDriver::answer(const QString& button)
{
    const QPointer<QMessageBox> box = find<QMessageBox>();
    for (QAbstractButton* choice : box->buttons()) {
        if (choice->text().remove('&').contains(QRegularExpression(button)))
            QTest::mouseClick(choice, Qt::LeftButton);
    }
    waitUntil([&box] { return box.isNull(); });
    settle();
}

DatasetEditor* WindowDriver::editor() const
{
    return find<DatasetEditor>();
}

ChartView* WindowDriver::chart(std::string_view model, ChartKind kind) const
{
    return find<ChartGrid>()->chart(findModel(model), kind);
}

QString WindowDriver::figure(const QString& model, const QString& header) const
{
    const QAbstractItemModel* table = find<QTableView>("comparison")->model();
    for (int row = 0; row < table->rowCount(); ++row) {
        for (int column = 0; column < table->columnCount(); ++column) {
            if (table->index(row, 0).data() == model && table->headerData(column, Qt::Horizontal) == header)
                return table->index(row, column).data().toString();
        }
    }
    return {};
}

QString WindowDriver::status() const
{
    return find<QLabel>("status")->text();
}

QString WindowDriver::notice(const QString& name) const
{
    return find<Notice>(name)->text();
}

void waitUntil(const std::function<bool()>& holds)
{
    const QDeadlineTimer deadline(120'000);
    do {
        if (deadline.hasExpired())
            throw std::runtime_error("waited in vain");
        // Twice, for what the first round posts.
        QTest::qWait(0);
        QTest::qWait(0);
        QThread::usleep(200);
    } while (!holds());
}

QString programPath()
{
    return PLATEAU_PROGRAM;
}

QString textOfPdf(const QString& path)
{
    QProcess poppler;
    poppler.start("pdftotext", {"-layout", path, "-"});
    poppler.waitForFinished();
    return QString::fromUtf8(poppler.readAllStandardOutput());
}

} // namespace plateau::test
