#include "widgets/pages/backtest/backtest_table.h"

#include "core/forecast/catalogue.h"
#include "core/io/translation.h"
#include "core/presentation/tables/backtest_columns.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/table_view.h"
#include "widgets/controls/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace plateau {
namespace {

constexpr int barColumn = 1;
constexpr int sortRole = Qt::UserRole;
constexpr int modelRole = Qt::UserRole + 1;
/// This role holds the length of a cell's bar, from 0 to 1.
constexpr int lengthRole = Qt::UserRole + 2;

const Model* modelAt(const QModelIndex& index)
{
    return findModel(index.siblingAtColumn(0).data(modelRole).toString().toStdString());
}

class Cell : public QTableWidgetItem {
public:
    Cell(const QString& text, std::optional<double> order) : QTableWidgetItem(text)
    {
        Cell::setData(sortRole, order.value_or(std::numeric_limits<double>::infinity()));
    }

    bool operator<(const QTableWidgetItem& other) const override
    {
        return data(sortRole).toDouble() < other.data(sortRole).toDouble();
    }
};

class BarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        QRectF bar = option.rect.adjusted(gridStep, gridStep - 1, -7 * gridStep, 1 - gridStep);
        bar.setWidth(bar.width() * index.data(lengthRole).toDouble());
        painter->fillRect(bar, Theme(option.palette).colourOf(modelAt(index)));
    }
};

} // namespace

BacktestTable::BacktestTable(QWidget* parent) : QTableWidget(parent)
{
    const std::vector<BacktestColumn> columns = BacktestColumns::all();
    setColumnCount(static_cast<int>(columns.size()) + 1);
    setHorizontalHeaderItem(0, new QTableWidgetItem(tr("Model")));
    horizontalHeaderItem(0)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    for (int column = 1; column < columnCount(); ++column) {
        auto* header = new QTableWidgetItem(columns[column - 1].header);
        header->setToolTip(Wording::toolTip(columns[column - 1].meaning));
        header->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        setHorizontalHeaderItem(column, header);
    }
    setAccessibleName(tr("Backtest scores"));
    setFrameShape(NoFrame);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setItemDelegateForColumn(barColumn, new BarDelegate(this));
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + gridStep);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(8 * gridStep);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(barColumn, QHeaderView::Stretch);
    horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
}

void BacktestTable::present(const std::vector<ModelBacktest>& entries)
{
    const std::vector<const Model*> selected = selectedModels();
    const std::vector<BacktestColumn> columns = BacktestColumns::all();
    const QSignalBlocker blocker(this);
    setSortingEnabled(false);
    clearSelection();
    setRowCount(static_cast<int>(entries.size()));
    double worst = 1e-9;
    for (const ModelBacktest& entry : entries)
        worst = std::max(worst, entry.result->error.value_or(0));
    for (int row = 0; row < rowCount(); ++row) {
        const ModelBacktest& entry = entries[row];
        setItem(row, 0, new Cell(translated(entry.model->info.name), row));
        item(row, 0)->setIcon(modelIcon(entry.model));
        item(row, 0)->setData(modelRole, toQString(entry.model->info.id));
        for (int column = 1; column < columnCount(); ++column) {
            const std::optional<double> value = columns[column - 1].value(*entry.result);
            setItem(row, column, new Cell(columns[column - 1].format(value), value));
            item(row, column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        }
        item(row, barColumn)->setData(lengthRole, entry.result->error.value_or(0) / worst);
        if (std::ranges::count(selected, entry.model) > 0)
            setRangeSelected({row, 0, row, columnCount() - 1}, true);
    }
    setSortingEnabled(true);
    horizontalHeader()->setSortIndicatorShown(false);
}

std::vector<const Model*> BacktestTable::selectedModels() const
{
    std::vector<const Model*> models;
    std::ranges::transform(selectionModel()->selectedRows(), std::back_inserter(models), modelAt);
    return models;
}

void BacktestTable::copy() const
{
    copyTable(*this);
}

void BacktestTable::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy))
        copy();
    else if (event->key() == Qt::Key_Escape)
        clearSelection();
    else
        QTableWidget::keyPressEvent(event);
}

} // namespace plateau
