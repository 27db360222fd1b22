#include "widgets/controls/dataset_editor.h"

#include "core/io/formats/dialects.h"
#include "core/io/layouts/header_meaning.h"
#include "core/io/layouts/record_roles.h"
#include "core/io/output/output_file.h"
#include "core/io/translation.h"
#include "widgets/controls/dataset_table_model.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>

namespace plateau {
namespace {

std::vector<Row> blockOf(const std::string& text)
{
    // A spreadsheet copies with tabs, or one column without any; a lone "2,5" is then a number.
    const bool isOneCell = text.find_first_of("\r\n") >= text.find_last_not_of("\r\n");
    Separator separator = text.find('\t') == std::string::npos ? detectSeparator(text) : Separator::Tab;
    if (separator != Separator::Tab
        && (isOneCell || (separator == Separator::Comma && QLocale().decimalPoint() == ",")))
        separator = Separator::None;
    const Table table = readDelimited(text, separator);
    std::vector<Row> block;
    block.reserve(table.rowCount());
    for (int row = 0; row < table.rowCount(); ++row)
        block.push_back(table.row(row));
    return block;
}

bool hasHeader(const std::vector<Row>& block)
{
    return block.size() > 1
           && std::ranges::all_of(
               block.front(),
               [](const std::string& cell) { return cell.find_first_of("0123456789") == std::string::npos; })
           && std::ranges::any_of(block.front(), [](const std::string& cell) {
                  return meaningOfHeader(cell) != HeaderMeaning::Unknown
                         || recordRoleOfHeader(cell) != ColumnRole::Other;
              });
}

} // namespace

DatasetEditor::DatasetEditor(Project& project, QWidget* parent)
    : QTableView(parent),
      m_model(new DatasetTableModel(project, this))
{
    setModel(m_model);
    setAccessibleName(tr("Failure table"));
    setAlternatingRowColors(true);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setDefaultSectionSize(3 * gridStep);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultSectionSize(16 * gridStep);

    connect(m_model, &QAbstractItemModel::modelReset, this, &DatasetEditor::fitColumns);

    addRowAction("add-row", tr("&Add Row"), Qt::CTRL | Qt::Key_Return, [this] { insertRowAt(m_model->rowCount()); });
    addRowAction("insert-row", tr("&Insert Row"), Qt::Key_Insert,
                 [this] { insertRowAt(std::max(currentIndex().row(), 0)); });
    addRowAction("delete-rows", tr("De&lete Rows"), Qt::CTRL | Qt::Key_Minus,
                 [this] { m_model->deleteRows(selectedRowNumbers()); });
    addRowAction("leave-out", tr("Leave &Out or Restore"), Qt::CTRL | Qt::Key_L,
                 [this] { m_model->toggleLeftOut(selectedRowNumbers()); });
    m_rowActions.last()->setIconText(tr("Leave Out"));
    m_rowActions.last()->setToolTip(tr("Keep the selected records without counting them, or count them again"));
    connect(m_model, &QAbstractItemModel::modelReset, this, [this, &project] {
        const bool isRecords = project.current() && project.current()->dataset.layout.kind() == TableKind::Records;
        m_rowActions.last()->setVisible(isRecords);
        horizontalHeader()->setStretchLastSection(isRecords);
    });
}

void DatasetEditor::setReadOnly()
{
    setEditTriggers(NoEditTriggers);
    setContextMenuPolicy(Qt::NoContextMenu);
    for (QAction* action : std::as_const(m_rowActions))
        action->setEnabled(false);
}

void DatasetEditor::copy() const
{
    QModelIndexList cells = selectedIndexes();
    std::sort(cells.begin(), cells.end());
    std::vector<Row> rows;
    int lastRow = -1;
    for (const QModelIndex& cell : cells) {
        if (cell.row() != lastRow)
            rows.emplace_back();
        lastRow = cell.row();
        rows.back().push_back(cell.data(Qt::EditRole).toString().toStdString());
    }
    QGuiApplication::clipboard()->setText(toDelimited(rows, Separator::Tab));
}

void DatasetEditor::paste()
{
    const QString text = QGuiApplication::clipboard()->text();
    const QItemSelection selection = selectionModel()->selection();
    try {
        const std::vector<Row> block = blockOf(text.toStdString());
        if (block.empty())
            emit refused(tr("Nothing was pasted: the clipboard holds no text."));
        else if (hasHeader(block))
            emit tablePasted(text);
        else if (const auto reason = m_model->paste(
                     selection.isEmpty() ? currentIndex() : QModelIndex(selection.front().topLeft()), block))
            emit refused(*reason);
    } catch (const Refusal& refusal) {
        emit refused(tr("Nothing was pasted. %1").arg(translated(refusal.reason)));
    }
}

void DatasetEditor::goTo(int row, int column)
{
    setCurrentIndex(m_model->index(row, column));
    scrollTo(currentIndex());
    setFocus();
}

QString DatasetEditor::columnName(int column) const
{
    return m_model->columnName(column);
}

void DatasetEditor::dataChanged(const QModelIndex& topLeft, const QModelIndex& bottomRight, const QList<int>& roles)
{
    // Qt would fill an open cell anew, and a reading may arrive while the user types in one.
    if (roles.isEmpty() || roles.contains(Qt::EditRole))
        QTableView::dataChanged(topLeft, bottomRight, roles);
    else
        viewport()->update();
}

void DatasetEditor::keyPressEvent(QKeyEvent* event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->matches(QKeySequence::Copy))
        copy();
    else if (editTriggers() == NoEditTriggers)
        QAbstractItemView::keyPressEvent(event);
    else if (event->matches(QKeySequence::Paste))
        paste();
    else if (event->matches(QKeySequence::Delete))
        m_model->clearCells(selectedIndexes());
    else if (isEnter && state() != EditingState && currentIndex().flags().testFlag(Qt::ItemIsEditable))
        edit(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

void DatasetEditor::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Copy"), this, &DatasetEditor::copy);
    menu->addAction(tr("&Paste"), this, &DatasetEditor::paste);
    menu->addSeparator();
    menu->addActions(m_rowActions);
    menu->popup(event->globalPos());
}

void DatasetEditor::addRowAction(const QString& name, const QString& text, const QKeySequence& shortcut,
                                 std::function<void()> act)
{
    auto* action = new QAction(themedIcon(name), text, this);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, [this, act = std::move(act)] {
        // Taking the focus commits a cell that is being edited, before its row can move.
        setFocus();
        act();
    });
    m_rowActions += action;
}

void DatasetEditor::insertRowAt(int row)
{
    m_model->insertRowAt(row);
    goTo(row, m_model->index(row, 0).flags().testFlag(Qt::ItemIsEditable)
                      && m_model->index(row, 0).data().toString().isEmpty()
                  ? 0
                  : 1);
}

std::vector<int> DatasetEditor::selectedRowNumbers() const
{
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void DatasetEditor::fitColumns()
{
    for (int column = 0; column < std::min(m_model->columnCount(), 30); ++column) {
        int needed = horizontalHeader()->sectionSizeHint(column);
        for (int row = 0; row < std::min(m_model->rowCount(), 40); ++row)
            needed = std::max(needed,
                              fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString().left(60)));
        setColumnWidth(column, std::clamp(needed + 2 * gridStep, 9 * gridStep, 28 * gridStep));
    }
}

} // namespace plateau
