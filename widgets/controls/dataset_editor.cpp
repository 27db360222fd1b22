#include "widgets/controls/dataset_editor.h"

#include "core/io/formats/dialects.h"
#include "core/io/layouts/date_parser.h"
#include "core/io/layouts/header_meaning.h"
#include "core/io/layouts/record_roles.h"
#include "core/io/output/output_file.h"
#include "core/io/translation.h"
#include "widgets/controls/dataset_column_menu.h"
#include "widgets/controls/dataset_search_box.h"
#include "widgets/controls/dataset_table_model.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace plateau {
namespace {

/// Whether each line is one date, although the spaces or commas in it look like separators.
bool isColumnOfDates(const std::string& text)
{
    const Table lines = readDelimited(text, Separator::None);
    DateParser parser;
    for (int row = 0; row < lines.rowCount(); ++row) {
        const std::string_view line = lines.cell(row, 0);
        const bool namesAMonth = line.find_first_not_of("0123456789 ,;.-/:") != std::string_view::npos;
        const bool hasTime = line.find(':') != std::string_view::npos;
        if (!lines.isBlank(row) && !((namesAMonth || hasTime) && parser.parse(line)))
            return false;
    }
    return true;
}

std::vector<Row> blockOf(const std::string& text)
{
    // A spreadsheet copies with tabs, or one column without any; a lone "2,5" is then a number.
    const bool isOneCell = text.find_first_of("\r\n") >= text.find_last_not_of("\r\n");
    Separator separator = text.find('\t') == std::string::npos ? detectSeparator(text) : Separator::Tab;
    if (separator != Separator::Tab
        && (isOneCell || (separator == Separator::Comma && QLocale().decimalPoint() == ",") || isColumnOfDates(text)))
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

bool isEnter(const QKeyEvent& key)
{
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

/// 1 for Tab, -1 for Shift+Tab, and otherwise 0.
int tabStepOf(const QKeyEvent& key)
{
    if (key.key() != Qt::Key_Tab && key.key() != Qt::Key_Backtab)
        return 0;
    return key.key() == Qt::Key_Backtab || key.modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1;
}

/// Lets the editor see an open cell's keys first. Qt would commit on Enter only later, after the next key has come.
class SpreadsheetDelegate : public QStyledItemDelegate {
public:
    using KeyFilter = std::function<bool(QLineEdit&, QKeyEvent&)>;

    SpreadsheetDelegate(KeyFilter filter, QObject* parent) : QStyledItemDelegate(parent), m_filter(std::move(filter)) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override
    {
        auto* cell = new QLineEdit(parent);
        cell->setFrame(false);
        cell->setMaxLength(std::numeric_limits<int>::max());
        return cell;
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override
    {
        if (static_cast<QLineEdit*>(editor)->isModified())
            QStyledItemDelegate::setModelData(editor, model, index);
    }

protected:
    bool eventFilter(QObject* object, QEvent* event) override
    {
        auto* cell = qobject_cast<QLineEdit*>(object);
        return (cell && event->type() == QEvent::KeyPress && m_filter(*cell, *static_cast<QKeyEvent*>(event)))
               || QStyledItemDelegate::eventFilter(object, event);
    }

private:
    KeyFilter m_filter;
};

} // namespace

DatasetEditor::DatasetEditor(Project& project, QWidget* parent)
    : QTableView(parent),
      m_project(project),
      m_model(new DatasetTableModel(project, this))
{
    setModel(m_model);
    setItemDelegate(new SpreadsheetDelegate(std::bind_front(&DatasetEditor::leaveCell, this), this));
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

    m_columnMenu = new DatasetColumnMenu(project, *m_model, *this);
    connect(m_columnMenu, &DatasetColumnMenu::refused, this, &DatasetEditor::refused);
    connect(m_columnMenu, &DatasetColumnMenu::columnChanged, this, [this](int column) { goTo(0, column); });
    connect(&project, &Project::tableReset, this, &DatasetEditor::followReset);

    addRowAction("add-row", tr("&Add Row"), Qt::CTRL | Qt::Key_Return, [this] { insertRowAt(m_model->shownRows()); });
    addRowAction("insert-row", tr("&Insert Row"), Qt::Key_Insert,
                 [this] { insertRowAt(std::max(currentIndex().row(), 0)); });
    addRowAction("delete-rows", tr("De&lete Rows"), Qt::CTRL | Qt::Key_Minus,
                 [this] { m_model->deleteRows(selectedRowNumbers()); });
    addRowAction("leave-out", tr("Leave &Out or Restore"), Qt::CTRL | Qt::Key_L,
                 [this] { m_model->toggleLeftOut(selectedRowNumbers()); });
    m_rowActions.last()->setIconText(tr("Leave Out"));
    m_rowActions.last()->setToolTip(tr("Keep the selected records without counting them, or count them again"));
}

QMenu* DatasetEditor::columnMenu() const
{
    return m_columnMenu;
}

QWidget* DatasetEditor::makeTools()
{
    QToolButton* columns = makeMenuButton(tr("Columns"), m_columnMenu);
    columns->setObjectName("editColumns");
    auto* search = new DatasetSearchBox(m_project, *m_model);
    connect(search, &DatasetSearchBox::finished, this, [this] { goTo(0, 0); });
    auto* tools = new QWidget;
    auto* row = new QHBoxLayout(tools);
    row->setContentsMargins({});
    row->addWidget(columns);
    row->addWidget(search, 3);
    row->addStretch(1);
    connect(&m_project, &Project::tableReset, tools, [this, columns, search] {
        const bool isRecords = m_project.current() && m_project.current()->dataset.layout.kind() == TableKind::Records;
        columns->setVisible(!isRecords);
        search->setVisible(isRecords);
    });
    return tools;
}

void DatasetEditor::setReadOnly()
{
    m_model->setReadOnly();
    setEditTriggers(NoEditTriggers);
    horizontalHeader()->setContextMenuPolicy(Qt::NoContextMenu);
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
        if (cell.row() == m_model->shownRows())
            break;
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
        else if (block.size() == 1 && block.front().size() == 1 && selectedIndexes().size() > 1)
            m_model->fill(selectedIndexes(), toQString(block.front().front()), tr("Fill Cells"));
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
    return m_model->columns().name(column);
}

void DatasetEditor::dataChanged(const QModelIndex& /*topLeft*/, const QModelIndex& /*bottomRight*/,
                                const QList<int>& /*roles*/)
{
    // Qt would fill an open cell anew, and a reading may arrive while the user types in one.
    viewport()->update();
}

void DatasetEditor::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    m_homeColumn.reset();
    QTableView::currentChanged(current, previous);
}

bool DatasetEditor::edit(const QModelIndex& index, EditTrigger trigger, QEvent* event)
{
    if (state() != EditingState)
        m_isTypingOver = trigger == AnyKeyPressed;
    return QTableView::edit(index, trigger, event);
}

bool DatasetEditor::event(QEvent* event)
{
    // Tab reaches no keyPressEvent, because a widget moves the focus on it first.
    const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
    const int step = key ? tabStepOf(*key) : 0;
    if (step == 0 || editTriggers() == NoEditTriggers)
        return QTableView::event(event);
    if (key->modifiers().testFlag(Qt::ControlModifier) || !tabBy(step))
        focusNextPrevChild(step > 0);
    event->accept();
    return true;
}

void DatasetEditor::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (editTriggers() == NoEditTriggers || state() == EditingState || !m_project.current()) {
        QAbstractItemView::keyPressEvent(event);
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Cut)) {
        copy();
        m_model->fill(selectedIndexes(), {}, tr("Cut Cells"));
    } else if (event->matches(QKeySequence::Delete) || event->key() == Qt::Key_Backspace) {
        m_model->fill(selectedIndexes(), {}, tr("Clear Cells"));
    } else if (isEnter(*event)) {
        enterBy(event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1);
    } else {
        QTableView::keyPressEvent(event);
    }
}

bool DatasetEditor::leaveCell(QLineEdit& cell, QKeyEvent& key)
{
    const int code = key.key();
    const bool movesVertically =
        code == Qt::Key_Up || code == Qt::Key_Down || code == Qt::Key_PageUp || code == Qt::Key_PageDown;
    const bool movesSideways = m_isTypingOver && (code == Qt::Key_Left || code == Qt::Key_Right)
                               && !key.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    if (!isEnter(key) && tabStepOf(key) == 0 && !movesVertically && !movesSideways)
        return false;
    const QModelIndex place = currentIndex();
    const std::optional<int> home = m_homeColumn;
    const std::optional<int> source = m_model->columns().source(place.column());
    const std::optional<QString> typed = cell.isModified() ? std::optional(cell.text()) : std::nullopt;
    closeEditor(&cell, QAbstractItemDelegate::NoHint);
    if (typed)
        m_model->setData(place, *typed, Qt::EditRole);
    // The edit may have added a row, or changed the kind of table and with it the order of the columns.
    goTo(std::min(place.row(), m_model->rowCount() - 1), m_model->columns().placeOf(*source));
    m_homeColumn = home;
    event(&key);
    return true;
}

bool DatasetEditor::tabBy(int step)
{
    const QModelIndex from = currentIndex();
    const int home = m_homeColumn.value_or(from.column());
    int row = from.row();
    int column = from.column();
    while (from.isValid()) {
        column += step;
        if (column < 0 || column >= m_model->columnCount()) {
            row += step;
            column = step > 0 ? 0 : m_model->columnCount() - 1;
        }
        if (row < 0 || row >= m_model->rowCount())
            return false;
        if (m_model->columns().source(column)) {
            goTo(row, column);
            m_homeColumn = row == from.row() ? home : column;
            return true;
        }
    }
    return false;
}

void DatasetEditor::enterBy(int step)
{
    if (const QModelIndex from = currentIndex(); from.isValid())
        goTo(std::clamp(from.row() + step, 0, m_model->rowCount() - 1), m_homeColumn.value_or(from.column()));
}

void DatasetEditor::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Copy"), this, &DatasetEditor::copy);
    menu->addAction(tr("&Paste"), this, &DatasetEditor::paste);
    menu->addSeparator();
    menu->addActions(m_rowActions);
    menu->addMenu(m_columnMenu);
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

void DatasetEditor::followReset()
{
    const bool isRecords = m_project.current() && m_project.current()->dataset.layout.kind() == TableKind::Records;
    m_rowActions.last()->setVisible(isRecords);
    m_columnMenu->menuAction()->setVisible(!isRecords);
    horizontalHeader()->setStretchLastSection(isRecords);
    fitColumns();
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
        // An empty column needs room for what will be typed in it.
        const int least = (holdsDates(m_model->columns().role(column)) ? 14 : 10) * gridStep;
        int needed = horizontalHeader()->sectionSizeHint(column);
        for (int row = 0; row < std::min(m_model->rowCount(), 40); ++row)
            needed = std::max(needed,
                              fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString().left(60)));
        setColumnWidth(column, std::clamp(needed + 2 * gridStep, least, 28 * gridStep));
    }
}

} // namespace plateau
