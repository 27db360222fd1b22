#include "widgets/editor/dataset_table_model.h"

#include "core/data/number.h"
#include "core/io/number_style.h"
#include "core/io/translation.h"
#include "widgets/theme.h"
#include "widgets/wording.h"

#include <QApplication>

namespace plateau {
namespace {

/// A typed number in its plain form, read by the user's locale first; anything else as it was typed.
std::string plainCell(const std::string& typed)
{
    const bool usesComma = QLocale().decimalPoint() == ",";
    return toPlainNumber(typed, usesComma ? DecimalMark::Comma : DecimalMark::Point)
        .value_or(toPlainNumber(typed, usesComma ? DecimalMark::Point : DecimalMark::Comma).value_or(typed));
}

QString localCell(std::string_view plain)
{
    return parseNumber(plain) ? toQString(plain).replace('.', QLocale().decimalPoint()) : toQString(plain);
}

/// Without the last digits, which sums of decimals get wrong.
std::string tidyNumber(double value)
{
    return plainNumber(QString::number(value, 'g', 12).toDouble());
}

} // namespace

DatasetTableModel::DatasetTableModel(Project& project, QObject* parent)
    : QAbstractTableModel(parent),
      m_project(project)
{
    connect(&project, &Project::tableAboutToReset, this, &DatasetTableModel::beginResetModel);
    connect(&project, &Project::tableReset, this, &DatasetTableModel::endResetModel);
    connect(&project, &Project::rowsAboutToChange, this, &DatasetTableModel::beginSplice);
    connect(&project, &Project::rowsChanged, this, &DatasetTableModel::endSplice);
}

int DatasetTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() || !m_project.current() ? 0 : dataset().table.rowCount();
}

int DatasetTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() || !m_project.current() ? 0 : ownColumns() + static_cast<int>(derivedColumns().size());
}

QVariant DatasetTableModel::data(const QModelIndex& index, int role) const
{
    const CellProblem* problem = problemAt(index);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return textAt(index);
    case Qt::TextAlignmentRole: {
        const bool isWords = index.column() < ownColumns() && !problem
                             && !parseNumber(dataset().table.cell(index.row(), index.column()));
        return static_cast<int>(Qt::AlignVCenter | (isWords ? Qt::AlignLeft : Qt::AlignRight));
    }
    case Qt::ToolTipRole:
        return problem ? Wording::toolTip(translated(problem->reason)) : QVariant();
    case Qt::AccessibleDescriptionRole:
        return problem ? translated(problem->reason) : QVariant();
    case Qt::DecorationRole:
        return problem ? themedIcon("warning") : QVariant();
    case Qt::BackgroundRole: {
        const Theme theme(QApplication::palette());
        return problem ? QBrush(mixed(theme.background, theme.error, 0.25)) : QVariant();
    }
    case Qt::ForegroundRole:
        return index.column() >= ownColumns() ? QBrush(Theme(QApplication::palette()).mutedText) : QVariant();
    default:
        return {};
    }
}

QVariant DatasetTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || section >= columnCount())
        return QAbstractTableModel::headerData(section, orientation, role);
    if (role == Qt::ToolTipRole && section >= ownColumns())
        return tr("Worked out from the other columns");
    return role == Qt::DisplayRole ? columnName(section) : QVariant();
}

Qt::ItemFlags DatasetTableModel::flags(const QModelIndex& index) const
{
    const bool isOwn = index.isValid() && index.column() < ownColumns();
    return QAbstractTableModel::flags(index) | (isOwn ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool DatasetTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    if (value.toString() == textAt(index))
        return true;
    RowSplice splice = spliceOver(index.row(), 1);
    splice.inserted[0][index.column()] = plainCell(value.toString().trimmed().toStdString());
    m_project.editRows(splice,
                       tr("Edit “%1” in Row %2").arg(columnName(index.column()), QString::number(index.row() + 1)));
    return true;
}

void DatasetTableModel::insertRowAt(int row)
{
    Row cells(ownColumns());
    const Layout& layout = dataset().layout;
    if (row == rowCount() && row > 0 && layout.kind() == SeriesKind::Counts) {
        if (std::optional<RowValues> next = m_project.current()->reading.rows.back()) {
            next->time += next->interval;
            cells[layout.timeColumn()] = tidyNumber(next->in(layout.columns[layout.timeColumn()].role));
        }
    }
    m_project.editRows({row, 0, {cells}}, tr("Insert Row %1").arg(row + 1));
}

void DatasetTableModel::deleteRows(const std::vector<int>& sortedRows)
{
    if (sortedRows.empty())
        return;
    RowSplice splice{sortedRows.front(), sortedRows.back() - sortedRows.front() + 1, {}};
    for (int row = sortedRows.front(); row < sortedRows.back(); ++row) {
        if (!std::ranges::binary_search(sortedRows, row))
            splice.inserted.push_back(dataset().table.row(row));
    }
    m_project.editRows(splice, tr("Delete %n Row(s)", nullptr, static_cast<int>(sortedRows.size())));
}

void DatasetTableModel::clearCells(const QModelIndexList& cells)
{
    if (cells.isEmpty())
        return;
    const auto extremes = std::ranges::minmax(cells, {}, &QModelIndex::row);
    RowSplice splice = spliceOver(extremes.min.row(), extremes.max.row() - extremes.min.row() + 1);
    for (const QModelIndex& cell : cells) {
        if (cell.column() < ownColumns())
            splice.inserted[cell.row() - splice.first][cell.column()].clear();
    }
    m_project.editRows(splice, tr("Clear Cells"));
}

std::optional<QString> DatasetTableModel::paste(const QModelIndex& corner, const std::vector<Row>& block)
{
    const int firstColumn = std::max(corner.column(), 0);
    const auto width = static_cast<int>(std::ranges::max(block, {}, &Row::size).size());
    if (firstColumn >= ownColumns())
        return tr("Nothing was pasted: “%1” is worked out from the other columns.").arg(columnName(firstColumn));
    if (firstColumn + width > columnCount())
        return tr("Nothing was pasted: the clipboard holds %1 columns, and from here the table has room for %2.")
            .arg(width)
            .arg(ownColumns() - firstColumn);
    RowSplice splice = spliceOver(corner.isValid() ? corner.row() : rowCount(), static_cast<int>(block.size()));
    for (std::size_t row = 0; row < block.size(); ++row) {
        for (int column = 0; column < std::min<int>(block[row].size(), ownColumns() - firstColumn); ++column)
            splice.inserted[row][firstColumn + column] = plainCell(block[row][column]);
    }
    m_project.editRows(splice, tr("Paste %n Row(s)", nullptr, static_cast<int>(block.size())));
    return std::nullopt;
}

QString DatasetTableModel::columnName(int column) const
{
    const bool isOwn = column < ownColumns();
    if (isOwn && !dataset().layout.columns[column].name.empty())
        return toQString(excerpt(dataset().layout.columns[column].name));
    const bool isCounts = dataset().layout.kind() == SeriesKind::Counts;
    switch (isOwn ? dataset().layout.columns[column].role : derivedColumns().at(column - ownColumns())) {
    case ColumnRole::Time:
        return isCounts ? tr("Period end") : tr("Failure time");
    case ColumnRole::Interval:
        return isCounts ? tr("Period length") : tr("Time since last");
    case ColumnRole::Count:
        return tr("Failures");
    case ColumnRole::CumulativeCount:
        return tr("Running total");
    case ColumnRole::Other:
        break;
    }
    return tr("Column %1").arg(column + 1);
}

int DatasetTableModel::ownColumns() const
{
    return static_cast<int>(dataset().layout.columns.size());
}

std::vector<ColumnRole> DatasetTableModel::derivedColumns() const
{
    const Layout& layout = dataset().layout;
    const std::optional<int> count = layout.countColumn();
    std::vector<ColumnRole> roles;
    if (layout.columns[layout.timeColumn()].role == ColumnRole::Interval)
        roles.push_back(ColumnRole::Time);
    else if (!count)
        roles.push_back(ColumnRole::Interval);
    if (count)
        roles.push_back(layout.columns[*count].role == ColumnRole::Count ? ColumnRole::CumulativeCount
                                                                         : ColumnRole::Count);
    return roles;
}

const CellProblem* DatasetTableModel::problemAt(const QModelIndex& index) const
{
    const auto inRow =
        std::ranges::equal_range(m_project.current()->reading.problems, index.row(), {}, &CellProblem::row);
    const auto found = std::ranges::find(inRow, index.column(), &CellProblem::column);
    return found == inRow.end() ? nullptr : &*found;
}

QString DatasetTableModel::textAt(const QModelIndex& index) const
{
    if (index.column() < ownColumns())
        return localCell(dataset().table.cell(index.row(), index.column()));
    const std::optional<RowValues>& values = m_project.current()->reading.rows[index.row()];
    return values ? localCell(tidyNumber(values->in(derivedColumns().at(index.column() - ownColumns())))) : QString();
}

RowSplice DatasetTableModel::spliceOver(int first, int count) const
{
    RowSplice splice{first, std::min(count, rowCount() - first), {}};
    for (int row = first; row < first + count; ++row) {
        splice.inserted.push_back(row < rowCount() ? dataset().table.row(row) : Row());
        splice.inserted.back().resize(ownColumns());
    }
    return splice;
}

void DatasetTableModel::beginSplice(int first, int removed, int inserted)
{
    if (inserted > removed)
        beginInsertRows({}, first + removed, first + inserted - 1);
    else if (removed > inserted)
        beginRemoveRows({}, first + inserted, first + removed - 1);
}

void DatasetTableModel::endSplice(int first, int removed, int inserted)
{
    if (inserted > removed)
        endInsertRows();
    else if (removed > inserted)
        endRemoveRows();
    // Running totals and problems change all the way down.
    if (first < rowCount())
        emit dataChanged(index(first, 0), index(rowCount() - 1, columnCount() - 1));
}

} // namespace plateau
