#include "widgets/pages/overview/groups_table.h"

#include "core/presentation/charts/backlog_charts.h"
#include "core/presentation/tables/readiness_tables.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/table_view.h"
#include "widgets/controls/theme.h"
#include "widgets/dialogs/bug_list_dialog.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace plateau {
namespace {

/// This column comes after those of the text table, but the header shows it beside the open count.
constexpr int sparklineColumn = ReadinessTables::GroupOpenThen + 1;
constexpr int groupPlaceRole = Qt::UserRole;
constexpr int groupRankRole = Qt::UserRole + 1;
constexpr int sparklineRole = Qt::UserRole + 2;

class RankedCell : public QTableWidgetItem {
public:
    using QTableWidgetItem::QTableWidgetItem;

    bool operator<(const QTableWidgetItem& other) const override
    {
        return data(groupRankRole).toDouble() < other.data(groupRankRole).toDouble();
    }
};

/// Each from 0 to its own peak.
class SparklineDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const auto values = index.data(sparklineRole).value<QList<double>>();
        if (values.size() < 2)
            return;
        const double peak = std::max(std::ranges::max(values), 1.0);
        const QRectF box = QRectF(option.rect).adjusted(gridStep, 4, -gridStep / 2.0, -4);
        QPolygonF line;
        for (qsizetype i = 0; i < values.size(); ++i)
            line << QPointF(box.left() + box.width() * i / (values.size() - 1),
                            box.bottom() - box.height() * values[i] / peak);
        const QColor colour = option.state.testFlag(QStyle::State_Selected) ? option.palette.highlightedText().color()
                                                                            : Theme(option.palette).mutedText;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(colour, 1.2));
        painter->drawPolyline(line);
        painter->setBrush(colour);
        painter->drawEllipse(line.last(), 1.3, 1.3);
        painter->restore();
    }
};

/// What each column sorts by. The names keep the order of their ranks.
std::array<double, sparklineColumn + 1> sortRanksOf(const BugGroup& group, std::size_t place,
                                                    const std::vector<double>& sparkline)
{
    const auto expected = [](const std::optional<CountForecast>& count) { return count ? count->expected : 0; };
    return {
        static_cast<double>(place),          static_cast<double>(group.bugs.size()),
        static_cast<double>(group.open),     group.trend == TrendNow::Unknown ? -1.0 : static_cast<int>(group.trend),
        expected(group.toBeFound),           expected(group.openThen),
        sparkline.back() - sparkline.front()};
}

} // namespace

GroupsTable::GroupsTable(QWidget* parent) : QTableWidget(0, sparklineColumn + 1, parent)
{
    setObjectName("groups");
    setAccessibleName(tr("Groups"));
    setFrameShape(NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setSelectionMode(SingleSelection);
    setEditTriggers(NoEditTriggers);
    setItemDelegateForColumn(sparklineColumn, new SparklineDelegate(this));
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + gridStep);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setSectionResizeMode(ReadinessTables::GroupName, QHeaderView::Stretch);
    horizontalHeader()->moveSection(sparklineColumn, ReadinessTables::GroupOpen + 1);
    horizontalHeader()->setSortIndicator(ReadinessTables::GroupName, Qt::AscendingOrder);
    connect(this, &QTableWidget::cellClicked, this, &GroupsTable::listBugs);
}

void GroupsTable::present(const Readiness& readiness)
{
    const std::shared_ptr<const Split> split = readiness.splits.empty() ? nullptr : readiness.splits.front();
    if (split == m_split)
        return;
    m_today = readiness.today;
    m_split = split;
    setSortingEnabled(false);
    setRowCount(split ? static_cast<int>(split->groups.size()) : 0);
    if (!split)
        return;
    const TextTable table = ReadinessTables::groups(*split, readiness);
    setHorizontalHeaderLabels(table.header + QStringList{tr("History")});
    const QString forecast =
        tr("The forecast for %1, with its 90% range. The forecast for a small group leans on that of all bugs.")
            .arg(ReadinessWording::date(readiness.releaseDay()));
    const QStringList meanings{tr("A bug with several values counts under each."),
                               {},
                               {},
                               tr("The trend of new bugs."),
                               forecast,
                               forecast,
                               {}};
    const auto alignmentOf = [](int column) {
        if (column == sparklineColumn)
            return Qt::Alignment(Qt::AlignCenter);
        return (column == ReadinessTables::GroupName ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
    };
    for (int column = 0; column < columnCount(); ++column) {
        horizontalHeaderItem(column)->setTextAlignment(alignmentOf(column));
        horizontalHeaderItem(column)->setToolTip(Wording::toolTip(meanings[column]));
    }

    const BacklogCharts charts(readiness);
    for (int row = 0; row < rowCount(); ++row) {
        const std::vector<double> sparkline = charts.sparkline(split->groups[row]);
        const auto ranks = sortRanksOf(split->groups[row], row, sparkline);
        for (int column = 0; column < columnCount(); ++column) {
            auto* cell = new RankedCell(table.rows[row].cells.value(column));
            cell->setData(groupPlaceRole, row);
            cell->setData(groupRankRole, ranks.at(column));
            cell->setTextAlignment(alignmentOf(column));
            setItem(row, column, cell);
        }
        item(row, sparklineColumn)
            ->setData(sparklineRole, QVariant::fromValue(QList<double>(sparkline.begin(), sparkline.end())));
    }
    colourLinks();
    setColumnHidden(ReadinessTables::GroupOpen, !m_today->open);
    setColumnHidden(ReadinessTables::GroupOpenThen, !m_today->knowsWhenClosed());
    setSortingEnabled(true);
    for (int column = ReadinessTables::GroupFound; column < columnCount(); ++column)
        setColumnWidth(column,
                       std::max(sizeHintForColumn(column) + 2 * gridStep, horizontalHeader()->sectionSizeHint(column)));
    setColumnWidth(sparklineColumn, std::max(columnWidth(sparklineColumn), 9 * gridStep));
}

void GroupsTable::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy) && m_split)
        copyTable(*this);
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        listBugs(currentRow(), currentColumn());
    else
        QTableWidget::keyPressEvent(event);
}

void GroupsTable::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        colourLinks();
    QTableWidget::changeEvent(event);
}

void GroupsTable::colourLinks()
{
    const QColor accent = Theme(palette()).accent;
    for (int row = 0; row < rowCount(); ++row) {
        for (const int column : {ReadinessTables::GroupFound, ReadinessTables::GroupOpen}) {
            if (item(row, column)->data(groupRankRole).toDouble() > 0)
                item(row, column)->setForeground(accent);
        }
    }
}

void GroupsTable::listBugs(int row, int column)
{
    const bool isOpen = column == ReadinessTables::GroupOpen;
    if (row < 0 || (!isOpen && column != ReadinessTables::GroupFound))
        return;
    const BugGroup& group = m_split->groups.at(item(row, column)->data(groupPlaceRole).toInt());
    std::vector<Bug> bugs = group.bugs;
    std::erase_if(bugs, [isOpen](const Bug& bug) { return isOpen && !bug.isOpen(); });
    const QString title = isOpen ? tr("Open bugs (%1: %2)") : tr("Bugs found (%1: %2)");
    if (!bugs.empty())
        BugListDialog::display(
            this, title.arg(CriteriaWording::fieldValue(m_split->field), CriteriaWording::fieldValue(group.value)),
            m_today, std::move(bugs));
}

} // namespace plateau
