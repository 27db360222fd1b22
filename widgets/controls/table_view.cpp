#include "widgets/controls/table_view.h"

#include "core/io/output/output_file.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace plateau {

namespace {

/// Shows which cells can be typed in, or clicked.
class EditableInAccent : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.flags().testFlag(Qt::ItemIsEditable) || index.data(TableView::linkRole).toBool())
            option->palette.setColor(QPalette::Text, Theme(option->palette).accent);
    }
};

} // namespace

TableView::TableView(const char* name, const QString& title, QWidget* parent) : QTableWidget(parent)
{
    setObjectName(name);
    setAccessibleName(title);
    setItemDelegate(new EditableInAccent(this));
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setAlternatingRowColors(true);
    setSelectionMode(SingleSelection);
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + gridStep);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    connect(this, &QTableWidget::itemChanged, this,
            [this](const QTableWidgetItem* cell) { emit typed(cell->row(), cell->column(), cell->text()); });
    connect(this, &QTableWidget::itemSelectionChanged, this, [this] {
        if (currentRow() >= 0 && !selectedItems().isEmpty())
            emit rowChosen(currentRow());
    });
}

void TableView::present(const TextTable& table, std::optional<int> selected)
{
    const QSignalBlocker blocker(this);
    setSelectionBehavior(m_editable.isEmpty() ? SelectRows : SelectItems);
    setColumnCount(static_cast<int>(table.header.size()));
    setRowCount(static_cast<int>(table.rows.size()));
    setHorizontalHeaderLabels(table.header);
    for (int column = 0; column < columnCount(); ++column) {
        const bool isFigure = column >= table.firstFigure && column < table.endOfFigures;
        const Qt::Alignment alignment = (isFigure ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter;
        horizontalHeaderItem(column)->setTextAlignment(alignment);
        horizontalHeaderItem(column)->setToolTip(Wording::toolTip(m_meanings.value(column)));

        // Items are reused, since this may run inside a signal about one of them.
        for (int row = 0; row < rowCount(); ++row) {
            if (!item(row, column))
                setItem(row, column, new QTableWidgetItem);
            QTableWidgetItem* cell = item(row, column);
            cell->setText(table.rows[row].cells.value(column));
            cell->setTextAlignment(alignment);
            cell->setFlags(cell->flags().setFlag(Qt::ItemIsEditable, m_editable.contains(column)));
            cell->setIcon(column == 0 && table.rows[row].model ? modelIcon(table.rows[row].model) : QIcon());
        }
    }
    m_proseColumn = table.proseColumn.value_or(0);
    fitColumns();
    if (selected)
        setCurrentCell(*selected, 0);
}

int TableView::heightFor(int rows) const
{
    return horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() + 2 * frameWidth();
}

void TableView::resizeEvent(QResizeEvent* event)
{
    QTableWidget::resizeEvent(event);
    fitColumns();
}

void TableView::fitColumns()
{
    std::vector<int> widths(columnCount());
    int spare = viewport()->width();
    for (int column = 0; column < columnCount(); ++column) {
        widths[column] = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        spare -= widths[column];
    }
    const int share = std::clamp(spare / std::max(columnCount(), 1), 0, 8 * gridStep);
    for (int column = 0; column < columnCount(); ++column)
        setColumnWidth(
            column, std::max(widths[column] + (column == m_proseColumn ? spare - share * (columnCount() - 1) : share),
                             std::min(widths[column], 12 * gridStep)));
}

void TableView::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy))
        copyTable(*this);
    else
        QTableWidget::keyPressEvent(event);
}

void copyTable(const QTableWidget& table)
{
    std::vector<Row> rows(table.rowCount() + 1);
    for (int column = 0; column < table.columnCount(); ++column) {
        rows[0].push_back(table.horizontalHeaderItem(column)->text().toStdString());
        for (int row = 0; row < table.rowCount(); ++row)
            rows[row + 1].push_back(table.item(row, column)->text().replace(QChar(0x2212), '-').toStdString());
    }
    QGuiApplication::clipboard()->setText(toDelimited(rows, Separator::Tab));
}

} // namespace plateau
