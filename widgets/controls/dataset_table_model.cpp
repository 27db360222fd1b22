#include "widgets/controls/dataset_table_model.h"

#include "core/data/base/number.h"
#include "core/data/tracker/bugs.h"
#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/theme.h"

#include <QApplication>

namespace plateau {
namespace {

/// An edited row is no longer the file's.
void setCell(RowSplice& splice, int row, int column, std::string text)
{
    splice.inserted[row - splice.first][column] = std::move(text);
    splice.sourceLines[row - splice.first] = 0;
}

} // namespace

DatasetTableModel::DatasetTableModel(Project& project, QObject* parent)
    : QAbstractTableModel(parent),
      m_project(project)
{
    connect(&project, &Project::tableAboutToReset, this, &DatasetTableModel::beginResetModel);
    connect(&project, &Project::tableReset, this, [this] {
        m_columns = m_project.current() ? EditorColumns(dataset().layout) : EditorColumns();
        endResetModel();
    });
    connect(&project, &Project::rowsAboutToChange, this, &DatasetTableModel::beginSplice);
    connect(&project, &Project::rowsChanged, this, &DatasetTableModel::endSplice);
    // Running totals, problems and fates may change in any row, but what was typed there does not.
    connect(&project, &Project::readingChanged, this, [this] {
        if (rowCount() > 0)
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1),
                             {Qt::DisplayRole, Qt::TextAlignmentRole, Qt::ToolTipRole, Qt::AccessibleDescriptionRole,
                              Qt::DecorationRole, Qt::BackgroundRole, Qt::ForegroundRole});
    });
}

int DatasetTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() || !m_project.current() ? 0 : dataset().table.rowCount();
}

int DatasetTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_columns.count();
}

QVariant DatasetTableModel::data(const QModelIndex& index, int role) const
{
    const Document& open = *m_project.current();
    const std::optional<Text> problem = problemAt(index);
    const std::optional<int> source = m_columns.source(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return m_columns.text(open, index.row(), index.column()).left(200).replace('\n', ' ');
    case Qt::EditRole:
        return m_columns.text(open, index.row(), index.column());
    case Qt::TextAlignmentRole: {
        const bool isWords = open.dataset.layout.kind() == TableKind::Records
                             || (source && !problem && !parseNumber(dataset().table.cell(index.row(), *source)));
        return static_cast<int>(Qt::AlignVCenter | (isWords ? Qt::AlignLeft : Qt::AlignRight));
    }
    case Qt::ToolTipRole:
        return problem ? Wording::toolTip(translated(*problem)) : QVariant();
    case Qt::AccessibleDescriptionRole:
        return problem ? translated(*problem) : QVariant();
    case Qt::DecorationRole:
        return problem ? themedIcon("warning") : QVariant();
    case Qt::BackgroundRole:
        return problem ? QBrush(Theme(QApplication::palette()).errorGround()) : QVariant();
    case Qt::ForegroundRole: {
        const bool isDerived = !source && open.dataset.layout.kind() != TableKind::Records;
        const bool isLeftOut = !open.reading.isPending && open.reading.dispositions[index.row()] > Disposition::Blank;
        return isDerived || isLeftOut ? QBrush(Theme(QApplication::palette()).mutedText) : QVariant();
    }
    default:
        return {};
    }
}

QVariant DatasetTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || section >= columnCount())
        return QAbstractTableModel::headerData(section, orientation, role);
    if (role == Qt::ToolTipRole && !m_columns.source(section))
        return tr("Worked out from the other columns");
    return role == Qt::DisplayRole ? columnName(section) : QVariant();
}

Qt::ItemFlags DatasetTableModel::flags(const QModelIndex& index) const
{
    const bool isOwn = index.isValid() && m_columns.source(index.column());
    return QAbstractTableModel::flags(index) | (isOwn ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool DatasetTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    if (value == data(index, Qt::EditRole))
        return true;
    RowSplice splice = spliceOver(index.row(), 1);
    setCell(splice, index.row(), *m_columns.source(index.column()),
            m_columns.stored(index.column(), value.toString().toStdString()));
    m_project.editRows(splice,
                       tr("Edit “%1” in Row %2").arg(columnName(index.column()), QString::number(index.row() + 1)));
    return true;
}

void DatasetTableModel::insertRowAt(int row)
{
    const Layout& layout = dataset().layout;
    Row cells(layout.columns.size());
    const std::vector<std::optional<RowValues>>& read = m_project.current()->reading.rows;
    const bool continuesPeriods = row == rowCount() && !read.empty() && layout.kind() == TableKind::Periods;
    if (std::optional<RowValues> next = continuesPeriods ? read.back() : std::nullopt) {
        const int column = layout.timeColumn();
        next->time += next->interval;
        if (std::optional<DateTime> stamp =
                layout.isDated() ? parseDateTime(dataset().table.cell(row - 1, column)) : std::nullopt)
            cells[column] = toText({stamp->timestamp + static_cast<Timestamp>(next->interval), stamp->hasTime});
        else
            cells[column] = tidyNumber(next->in(layout.columns[column].role));
    }
    m_project.editRows({row, 0, {cells}}, tr("Insert Row %1").arg(row + 1));
}

void DatasetTableModel::deleteRows(const std::vector<int>& sortedRows)
{
    if (sortedRows.empty())
        return;
    // Run by run from the bottom, so that no row between them is rewritten.
    m_project.undoStack()->beginMacro(tr("Delete %n Row(s)", nullptr, static_cast<int>(sortedRows.size())));
    for (std::size_t end = sortedRows.size(), start = end; end > 0; end = start) {
        for (--start; start > 0 && sortedRows[start - 1] + 1 == sortedRows[start];)
            --start;
        m_project.editRows({sortedRows[start], static_cast<int>(end - start), {}}, {});
    }
    m_project.undoStack()->endMacro();
}

void DatasetTableModel::toggleLeftOut(const std::vector<int>& sortedRows)
{
    const std::optional<int> column = dataset().layout.find(ColumnRole::LeftOut);
    if (sortedRows.empty() || !column)
        return;
    const bool leaves =
        std::ranges::any_of(sortedRows, [&](int row) { return dataset().table.cell(row, *column).empty(); });
    RowSplice splice = spliceOver(sortedRows.front(), sortedRows.back() - sortedRows.front() + 1);
    for (const int row : sortedRows)
        splice.inserted[row - splice.first][*column] = leaves ? "yes" : "";
    const auto count = static_cast<int>(sortedRows.size());
    m_project.editRows(splice, leaves ? tr("Leave Out %n Record(s)", nullptr, count)
                                      : tr("Restore %n Record(s)", nullptr, count));
}

void DatasetTableModel::clearCells(const QModelIndexList& cells)
{
    if (cells.isEmpty())
        return;
    const auto extremes = std::ranges::minmax(cells, {}, &QModelIndex::row);
    RowSplice splice = spliceOver(extremes.min.row(), extremes.max.row() - extremes.min.row() + 1);
    for (const QModelIndex& cell : cells) {
        if (const std::optional<int> source = m_columns.source(cell.column()))
            setCell(splice, cell.row(), *source, {});
    }
    m_project.editRows(splice, tr("Clear Cells"));
}

std::optional<QString> DatasetTableModel::paste(const QModelIndex& corner, const std::vector<Row>& block)
{
    const int firstColumn = std::max(corner.column(), 0);
    const auto width = static_cast<int>(std::ranges::max(block, {}, &Row::size).size());
    if (!m_columns.source(firstColumn))
        return tr("Nothing was pasted: “%1” is worked out from the other columns.").arg(columnName(firstColumn));
    if (firstColumn + width > columnCount())
        return tr("Nothing was pasted: the clipboard holds %1 columns, and from here the table has %2.")
            .arg(width)
            .arg(columnCount() - firstColumn);
    RowSplice splice = spliceOver(corner.isValid() ? corner.row() : rowCount(), static_cast<int>(block.size()));
    for (int row = 0; row < std::ssize(block); ++row) {
        for (int column = 0; column < std::ssize(block[row]); ++column) {
            if (const std::optional<int> source = m_columns.source(firstColumn + column))
                setCell(splice, splice.first + row, *source,
                        m_columns.stored(firstColumn + column, block[row][column]));
        }
    }
    m_project.editRows(splice, tr("Paste %n Row(s)", nullptr, static_cast<int>(block.size())));
    return std::nullopt;
}

std::optional<Text> DatasetTableModel::problemAt(const QModelIndex& index) const
{
    const SeriesReading& reading = m_project.current()->reading;
    if (reading.isPending)
        return std::nullopt;
    const std::optional<int> source = m_columns.source(index.column());
    if (reading.dispositions[index.row()] == Disposition::Undated && source == dataset().layout.timeColumn()
        && (!reading.bugs || reading.bugs->isDated))
        return Text::tr("This is no date, so the record is not counted.");
    for (auto problem = std::ranges::lower_bound(reading.problems, index.row(), {}, &CellProblem::row);
         problem != reading.problems.end() && problem->row == index.row(); ++problem) {
        if (problem->column == source)
            return problem->reason;
    }
    return std::nullopt;
}

RowSplice DatasetTableModel::spliceOver(int first, int count) const
{
    RowSplice splice{first, std::min(count, rowCount() - first), {}};
    for (int row = first; row < first + count; ++row) {
        splice.inserted.push_back(row < rowCount() ? dataset().table.row(row) : Row());
        splice.inserted.back().resize(dataset().layout.columns.size());
        splice.sourceLines.push_back(row < rowCount() ? dataset().table.sourceLine(row) : 0);
    }
    return splice;
}

void DatasetTableModel::beginSplice(int first, int removed, int inserted)
{
    if (removed == 0)
        beginInsertRows({}, first, first + inserted - 1);
    else if (inserted == 0)
        beginRemoveRows({}, first, first + removed - 1);
}

void DatasetTableModel::endSplice(int first, int removed, int inserted)
{
    if (removed == 0)
        endInsertRows();
    else if (inserted == 0)
        endRemoveRows();
    else
        emit dataChanged(index(first, 0), index(first + inserted - 1, columnCount() - 1));
}

} // namespace plateau
