#include "widgets/controls/dataset_table_model.h"

#include "core/data/base/number.h"
#include "core/data/tracker/bugs.h"
#include "core/io/layouts/tagging.h"
#include "core/io/translation.h"
#include "core/presentation/tables/editor_rows.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/theme.h"

#include <QApplication>

namespace plateau {

DatasetTableModel::DatasetTableModel(Project& project, QObject* parent)
    : QAbstractTableModel(parent),
      m_project(project)
{
    connect(&project, &Project::tableAboutToReset, this, &DatasetTableModel::beginResetModel);
    connect(&project, &Project::tableReset, this, &DatasetTableModel::followTable);
    connect(&project, &Project::rowsAboutToChange, this, &DatasetTableModel::beginSplice);
    connect(&project, &Project::rowsChanged, this, &DatasetTableModel::endSplice);
    connect(&project, &Project::readingChanged, this, &DatasetTableModel::followReading);
}

int DatasetTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() || m_columns.count() == 0 ? 0 : shownRows() + (m_isReadOnly ? 0 : 1);
}

int DatasetTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_columns.count();
}

QVariant DatasetTableModel::data(const QModelIndex& index, int role) const
{
    if (index.row() == shownRows())
        return dataOfEmptyRow(index.column(), role);
    const Document& document = *m_project.current();
    const int row = tableRow(index.row());
    const std::optional<Text> problem = problemAt(index);
    const std::optional<int> source = m_columns.source(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return m_columns.text(document, row, index.column()).left(200).replace('\n', ' ');
    case Qt::EditRole:
        return m_columns.text(document, row, index.column());
    case Qt::TextAlignmentRole: {
        const bool isWords = document.dataset.layout.kind() == TableKind::Records
                             || (source && !problem && !parseNumber(dataset().table.cell(row, *source)));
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
        const bool isDerived = !source && document.dataset.layout.kind() != TableKind::Records;
        const bool isLeftOut = !document.reading.isPending && document.reading.dispositions[row] > Disposition::Blank;
        return isDerived || isLeftOut ? QBrush(Theme(QApplication::palette()).mutedText) : QVariant();
    }
    default:
        return {};
    }
}

QVariant DatasetTableModel::dataOfEmptyRow(int column, int role) const
{
    if (m_columns.source(column) != dataset().layout.timeColumn())
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return m_columns.shown(column, nextPeriod(dataset()));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (dataset().layout.isDated() ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::ForegroundRole:
        return QBrush(Theme(QApplication::palette()).mutedText);
    default:
        return {};
    }
}

QVariant DatasetTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical && role == Qt::DisplayRole && section < rowCount())
        return section < shownRows() ? QString::number(tableRow(section) + 1) : QStringLiteral("+");
    if (orientation == Qt::Vertical || section >= columnCount() || !m_project.current())
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return m_columns.name(section);
    case Qt::ToolTipRole:
        return m_columns.meaning(*m_project.current(), section);
    case Qt::DecorationRole:
        return m_columns.isIncomplete(*m_project.current(), section) ? themedIcon("warning") : QVariant();
    default:
        return {};
    }
}

Qt::ItemFlags DatasetTableModel::flags(const QModelIndex& index) const
{
    const bool isOwn = index.isValid() && m_columns.source(index.column()) && !m_isReadOnly;
    return QAbstractTableModel::flags(index) | (isOwn ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool DatasetTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    // A view commits its open cell when that row goes, which is in the middle of another edit.
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable) || m_isSplicing)
        return false;
    fill({index}, value.toString(),
         tr("Edit “%1” in Row %2").arg(m_columns.name(index.column()), QString::number(tableRow(index.row()) + 1)));
    return true;
}

void DatasetTableModel::setReadOnly()
{
    beginResetModel();
    m_isReadOnly = true;
    followTable();
}

void DatasetTableModel::setSearch(const QString& words)
{
    if (std::exchange(m_search, words.simplified()) != m_search)
        arrange();
}

void DatasetTableModel::insertRowAt(int row)
{
    Row cells(dataset().layout.columns.size());
    if (row == shownRows())
        cells[dataset().layout.timeColumn()] = nextPeriod(dataset());
    m_project.editRows({tableRow(row), 0, {cells}}, tr("Insert Row %1").arg(tableRow(row) + 1));
}

void DatasetTableModel::deleteRows(const std::vector<int>& rows)
{
    const std::vector<int> own = tableRows(rows);
    m_project.spliceRows(splicesToDelete(own), tr("Delete %n Row(s)", nullptr, static_cast<int>(own.size())));
}

void DatasetTableModel::toggleLeftOut(const std::vector<int>& rows)
{
    const std::optional<int> column = dataset().layout.find(ColumnRole::LeftOut);
    if (!column)
        return;
    const std::vector<int> own = tableRows(rows);
    const bool leaves = std::ranges::any_of(own, [&](int row) { return dataset().table.cell(row, *column).empty(); });
    std::vector<CellEdit> edits;
    edits.reserve(own.size());
    for (const int row : own)
        edits.push_back({row, *column, leaves ? "yes" : ""});
    const auto count = static_cast<int>(own.size());
    write(edits, leaves ? tr("Leave Out %n Record(s)", nullptr, count) : tr("Restore %n Record(s)", nullptr, count));
}

void DatasetTableModel::fill(const QModelIndexList& cells, const QString& text, const QString& label)
{
    const DateOrder order = EditorColumns::dateOrderOf({});
    std::vector<CellEdit> edits;
    for (const QModelIndex& cell : cells) {
        // A whole column that is selected includes the empty row, which is not meant.
        const bool isMeant = cell.row() < shownRows() || cells.size() == 1;
        if (const std::optional<int> source = m_columns.source(cell.column()); source && isMeant)
            edits.push_back(
                {tableRow(cell.row()), *source, m_columns.stored(cell.column(), text.toStdString(), order)});
    }
    write(edits, label);
}

std::optional<QString> DatasetTableModel::paste(const QModelIndex& corner, const std::vector<Row>& block)
{
    const int firstRow = corner.isValid() ? corner.row() : shownRows();
    const int firstColumn = std::max(corner.column(), 0);
    if (!m_columns.source(firstColumn))
        return tr("Nothing was pasted: “%1” is worked out from the other columns.").arg(m_columns.name(firstColumn));
    const DateOrder order = EditorColumns::dateOrderOf(block);
    std::vector<CellEdit> edits;
    std::vector<CellEdit> computed;
    for (int row = 0; row < std::ssize(block); ++row) {
        for (int place = 0; place < std::ssize(block[row]); ++place) {
            const int column = firstColumn + place;
            const std::string& cell = block[row][place];
            if (column < columnCount() && m_columns.source(column))
                edits.push_back(
                    {tableRow(firstRow + row), *m_columns.source(column), m_columns.stored(column, cell, order)});
            else if (trimmed(cell).empty())
                continue;
            else if (column < columnCount())
                computed.push_back({tableRow(firstRow + row), column, m_columns.stored(column, cell, order)});
            else
                return tr("Nothing was pasted: the clipboard holds %1 columns, and from here the table has %2. Add "
                          "columns first, or copy the cells with their headers to open them as a table of their own.")
                    .arg(block[row].size())
                    .arg(columnCount() - firstColumn);
        }
    }
    if (std::optional<QString> loss = lossAmong(computed, edits))
        return loss;
    write(edits, tr("Paste %n Row(s)", nullptr, static_cast<int>(block.size())));
    return std::nullopt;
}

std::optional<QString> DatasetTableModel::lossAmong(const std::vector<CellEdit>& computed,
                                                    const std::vector<CellEdit>& edits) const
{
    if (computed.empty())
        return std::nullopt;
    const Dataset edited =
        withOtherTimes(dataset(), edits).value_or(withSplices(dataset(), splicesToWrite(dataset(), edits)));
    const SeriesReading reading = readDataset(edited);
    for (const CellEdit& cell : computed) {
        const std::optional<double> given = parseNumber(cell.text);
        const bool isRead = cell.row < std::ssize(reading.rows) && reading.rows[cell.row];
        if (!given || !isRead
            || tidyNumber(*given) != tidyNumber(reading.rows[cell.row]->in(m_columns.role(cell.column))))
            return tr("Nothing was pasted: “%1” would be lost in row %2, because “%3” is worked out from the other "
                      "columns. Copy fewer columns, or add a column first.")
                .arg(toQString(excerpt(cell.text)), QString::number(cell.row + 1), m_columns.name(cell.column));
    }
    return std::nullopt;
}

void DatasetTableModel::write(const std::vector<CellEdit>& edits, const QString& label)
{
    if (edits.empty())
        return;
    if (const std::optional<Dataset> other = withOtherTimes(dataset(), edits))
        m_project.replace({*other, readDataset(*other)}, label);
    else
        m_project.spliceRows(splicesToWrite(dataset(), edits), label);
}

int DatasetTableModel::tableRow(int row) const
{
    return row < shownRows() ? m_rows[row] : dataset().table.rowCount() + row - shownRows();
}

std::vector<int> DatasetTableModel::tableRows(const std::vector<int>& rows) const
{
    std::vector<int> own;
    for (const int row : rows) {
        if (row < shownRows())
            own.push_back(m_rows[row]);
    }
    return own;
}

std::optional<Text> DatasetTableModel::problemAt(const QModelIndex& index) const
{
    const SeriesReading& reading = m_project.current()->reading;
    if (reading.isPending)
        return std::nullopt;
    const int row = tableRow(index.row());
    const std::optional<int> source = m_columns.source(index.column());
    if (reading.dispositions[row] == Disposition::Undated && source == dataset().layout.timeColumn()
        && (!reading.bugs || reading.bugs->isDated))
        return Text::tr("This is no date, so the record is not counted.");
    for (auto problem = std::ranges::lower_bound(reading.problems, row, {}, &CellProblem::row);
         problem != reading.problems.end() && problem->row == row; ++problem) {
        if (problem->column == source)
            return problem->reason;
    }
    return std::nullopt;
}

void DatasetTableModel::followTable()
{
    const bool isOpen = m_project.current() != nullptr;
    m_columns = isOpen ? EditorColumns(dataset().layout) : EditorColumns();
    m_searchJob.reset();
    // A search starts again with the reading, which follows at once.
    m_rows =
        isOpen && m_search.isEmpty() ? ordered(rowsMatching(dataset().table, {}, runToTheEnd)) : std::vector<int>();
    m_keepsOrder = isOpen && m_search.isEmpty() && !m_project.current()->reading.isPending;
    endResetModel();
}

void DatasetTableModel::followReading()
{
    if (!m_project.current())
        return;
    if (!m_keepsOrder || m_searchJob)
        arrange();
    m_keepsOrder = m_keepsOrder && m_project.current()->reading.isPending;
    // Running totals, problems and dispositions may change in any row.
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rowCount() > 0) {
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

void DatasetTableModel::arrange()
{
    m_searchJob.reset();
    if (!m_project.current())
        return;
    if (m_search.isEmpty())
        showRows(rowsMatching(dataset().table, {}, runToTheEnd));
    else
        m_searchJob.emplace(this, std::bind_front(rowsMatching, dataset().table, m_search),
                            [this](std::vector<int> rows) {
                                m_searchJob.reset();
                                showRows(std::move(rows));
                            });
}

std::vector<int> DatasetTableModel::ordered(std::vector<int> rows) const
{
    if (!m_isReadOnly && dataset().layout.kind() == TableKind::Records)
        putCountedRowsFirst(rows, m_project.current()->reading);
    return rows;
}

void DatasetTableModel::showRows(std::vector<int> rows)
{
    rows = ordered(std::move(rows));
    if (rows != m_rows) {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    }
    emit arranged();
}

void DatasetTableModel::beginSplice(int first, int removed)
{
    m_isSplicing = true;
    const auto goes = [&](int place) { return m_rows[place] >= first && m_rows[place] < first + removed; };
    for (int last = removed > 0 ? shownRows() - 1 : -1; last >= 0; --last) {
        if (!goes(last))
            continue;
        int start = last;
        while (start > 0 && goes(start - 1))
            --start;
        beginRemoveRows({}, start, last);
        m_rows.erase(m_rows.begin() + start, m_rows.begin() + last + 1);
        endRemoveRows();
        last = start;
    }
}

void DatasetTableModel::endSplice(int first, int removed, int inserted)
{
    m_keepsOrder = true;
    if (inserted != removed) {
        const auto place = static_cast<int>(std::ranges::find(m_rows, first) - m_rows.begin());
        for (int& row : m_rows)
            row += row >= first ? inserted - removed : 0;
        if (inserted > 0) {
            beginInsertRows({}, place, place + inserted - 1);
            const auto start = m_rows.insert(m_rows.begin() + place, inserted, 0);
            std::iota(start, start + inserted, first);
            endInsertRows();
            // Rows that an undo brings back may belong elsewhere, unlike a row that the user has just added.
            m_keepsOrder = first + inserted == dataset().table.rowCount() || dataset().table.isBlank(first);
        }
    }
    m_isSplicing = false;
}

} // namespace plateau
