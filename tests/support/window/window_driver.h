#pragma once

#include "app/main_window.h"
#include "core/presentation/charts/chart_kind.h"
#include "tests/support/data/test_data.h"
#include "tests/support/window/fake_keychain.h"

#include <QTableView>
#include <QTemporaryDir>

namespace plateau {
class ChartView;
class DatasetEditor;
} // namespace plateau

namespace plateau::test {

/// The real window, worked by the events that a user's hand would send. Throws if a wait runs out.
class WindowDriver {
public:
    WindowDriver();

    MainWindow& window() { return *m_window; }
    FakeKeychain& keychain() { return *m_keychain; }
    void destroyWindow() { m_window.reset(); }
    /// A new window in place of the old, which goes as in a crash. Settings and data folders stay.
    void restart();
    /// A path in a folder that goes with the driver.
    QString scratch(const QString& name) const { return m_folder.filePath(name); }
    QString write(const QString& name, const QByteArray& content) const;

    /// Through the windowing system's route, on the middle of `target` or of the window. True if it was taken.
    bool drop(const QStringList& paths, QWidget* target = nullptr);
    /// Until nothing runs in the background and every chart in view is drawn.
    void settle();
    bool isSettled() const;
    void openTandem();

    void showPage(const QString& title);
    void showReleaseView(int index);
    /// Picks an item of a combo box, as a click on it would.
    void choose(const QString& boxName, const QString& item);
    /// Presses at one value of a chart's horizontal axis, moves to the other, and lets go.
    void drag(ChartView* chart, double from, double to);
    /// Into a cell of a TableView.
    void typeCell(const QString& tableName, int row, int column, const QString& text);
    void click(const QString& buttonName);
    QString text(const QString& labelName) const;
    void trigger(const QString& actionName) const;
    void type(int row, int column, const QString& text);
    void enter(const QString& fieldName, const QString& text);
    /// Answers the file dialog that is open.
    void chooseFile(const QString& path);
    /// Answers the message box that is open, with the button that matches the expression.
    void answer(const QString& button);

    template <typename Widget>
    Widget* find(const QString& name = {}) const
    {
        const QList<Widget*> all = m_window->findChildren<Widget*>(name);
        if (all.isEmpty())
            throw std::runtime_error("no widget " + name.toStdString());
        // Several pages have a what-if bar: the user works the one in view.
        if constexpr (std::derived_from<Widget, QWidget>) {
            if (const auto shown = std::ranges::find_if(all, &QWidget::isVisible);
                shown != all.end() && !name.isEmpty())
                return *shown;
        }
        return m_window->findChild<Widget*>(name);
    }

    DatasetEditor* editor() const;
    /// In the overlay, `model` is empty.
    ChartView* chart(std::string_view model, ChartKind kind) const;
    /// A cell of the comparison table, by the model's name and the column's header.
    QString figure(const QString& model, const QString& header) const;
    QString status() const;
    QString notice(const QString& name = "windowNotice") const;

private:
    QTemporaryDir m_folder;
    std::shared_ptr<FakeKeychain> m_keychain = std::make_shared<FakeKeychain>();
    std::unique_ptr<MainWindow> m_window;
};

void waitUntil(const std::function<bool()>& holds);

/// The path of the built program.
QString programPath();

/// The text of a PDF, by Poppler, with form feeds between the pages.
QString textOfPdf(const QString& path);

} // namespace plateau::test
