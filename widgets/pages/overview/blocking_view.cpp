#include "widgets/pages/overview/blocking_view.h"

#include "core/io/trackers/bug_address.h"
#include "core/io/translation.h"
#include "core/presentation/tables/bug_tables.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/project.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/table_view.h"
#include "widgets/controls/theme.h"
#include "widgets/dialogs/waiver_dialog.h"

#include <QDesktopServices>
#include <QHBoxLayout>
#include <QToolButton>

namespace plateau {
namespace {

constexpr std::size_t mostBlockersShown = 200;
constexpr int longestTitleShown = 200;

} // namespace

BlockingView::BlockingView(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_table(new TableView("blocking", tr("Bugs that block"))),
      m_waive(new QToolButton),
      m_defer(new QToolButton)
{
    m_table->setFrameShape(QFrame::NoFrame);
    m_waive->setObjectName("waiveBug");
    m_waive->setToolTip(Wording::toolTip(tr("A waived bug counts for no criterion of this release.")));
    m_defer->setObjectName("deferBug");
    m_defer->setToolTip(Wording::toolTip(tr("Shows the chances without this bug. It does not change the verdict.")));
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(gridStep / 2);
    buttons->addStretch();
    buttons->addWidget(m_defer);
    buttons->addWidget(m_waive);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(gridStep / 2);
    layout->addWidget(m_table, 1);
    layout->addLayout(buttons);

    connect(m_table, &QTableWidget::itemSelectionChanged, this, &BlockingView::refreshButtons);
    connect(m_table, &QTableWidget::cellClicked, this, &BlockingView::openInTracker);
    connect(m_table, &QTableWidget::cellActivated, this, [this](int row, int column) {
        // A double click on the key has opened it already.
        if (column > 0 || QGuiApplication::mouseButtons() == Qt::NoButton)
            openInTracker(row, 0);
    });
    connect(m_waive, &QToolButton::clicked, this, &BlockingView::waive);
    connect(m_defer, &QToolButton::clicked, this, &BlockingView::defer);
}

QString BlockingView::present(const Readiness& readiness)
{
    const std::vector<ListedBug>& all = readiness.today->listed;
    const std::span<const ListedBug> shown = std::span(all).first(std::min(all.size(), mostBlockersShown));
    if (m_today != readiness.today || m_deferredKeys != readiness.whatIf.deferredKeys) {
        // A row of other bugs must not stay selected, or the next click would waive one that was never chosen.
        const std::optional<int> selected =
            m_today == readiness.today && chosen() ? std::optional(m_table->currentRow()) : std::nullopt;
        m_table->clearSelection();
        m_today = readiness.today;
        m_deferredKeys = readiness.whatIf.deferredKeys;
        m_table->present(BugTables::listed(readiness, shown, longestTitleShown), selected);
        const QSignalBlocker blocker(m_table);
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const ListedBug& listed = shown[row];
            const Waiver* waiver = listed.why == ListedBug::Why::Waived ? m_today->waiverOf(listed.bug) : nullptr;
            m_table->setLink(row, 0, !addressOfBug(m_today->dataset, listed.bug.row).isEmpty());
            for (int column = 0; column < m_table->columnCount(); ++column) {
                QTableWidgetItem* cell = m_table->item(row, column);
                QFont font = m_table->font();
                font.setItalic(listed.why >= ListedBug::Why::Waived);
                cell->setFont(font);
                cell->setToolTip(Wording::toolTip(waiver ? toQString(waiver->reason) : cell->text()));
            }
        }
        refreshButtons();
    }
    if (all.size() > shown.size())
        return tr("And %Ln more. The workbook has them all.", nullptr, static_cast<int>(all.size() - shown.size()));
    return all.empty() ? tr("No bug blocks the release.") : QString();
}

const ListedBug* BlockingView::chosen() const
{
    const int row = m_table->selectedItems().isEmpty() ? -1 : m_table->currentRow();
    if (!m_today || row < 0 || row >= std::ssize(m_today->listed))
        return nullptr;
    return keyOf(m_today->listed[row]).empty() ? nullptr : &m_today->listed[row];
}

std::string BlockingView::keyOf(const ListedBug& listed) const
{
    return std::string(m_today->reading.bugs->fields->cell(listed.bug.row, ColumnRole::Key));
}

void BlockingView::refreshButtons()
{
    const ListedBug* listed = chosen();
    const bool isDeferred = listed && std::ranges::count(m_deferredKeys, comparableKey(keyOf(*listed))) > 0;
    m_waive->setText(listed && listed->why == ListedBug::Why::Waived ? tr("&Withdraw Waiver") : tr("&Waive…"));
    m_waive->setEnabled(listed && listed->why != ListedBug::Why::Deferred);
    m_defer->setText(isDeferred ? tr("Do Not Defer") : tr("What If Deferred"));
    m_defer->setEnabled(listed && listed->why == ListedBug::Why::Blocks && m_today->knowsWhenClosed());
}

void BlockingView::waive()
{
    const ListedBug& listed = *chosen();
    if (listed.why == ListedBug::Why::Waived) {
        m_project.withdrawWaiver(keyOf(listed));
        return;
    }
    auto* dialog =
        new WaiverDialog(keyOf(listed), m_today->reading.bugs->fields->cell(listed.bug.row, ColumnRole::Message),
                         m_today->context.today, this);
    connect(&m_project, &Project::readingAboutToChange, dialog, &QDialog::reject);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { m_project.waive(dialog->waiver()); });
    dialog->open();
}

void BlockingView::defer()
{
    m_project.choose(tr("Change the What-If"), [key = comparableKey(keyOf(*chosen()))](Choices& choices) {
        if (std::erase(choices.backlog.deferredKeys, key) == 0)
            choices.backlog.deferredKeys.push_back(key);
    });
}

void BlockingView::openInTracker(int row, int column)
{
    if (m_table->isLink(row, column))
        QDesktopServices::openUrl(addressOfBug(m_today->dataset, m_today->listed.at(row).bug.row));
}

} // namespace plateau
