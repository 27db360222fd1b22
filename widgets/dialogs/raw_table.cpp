#include "widgets/dialogs/raw_table.h"

#include "core/io/translation.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QHeaderView>
#include <QStandardItemModel>

namespace plateau {
namespace {

constexpr int mostRowsShown = 70;
constexpr int mostColumnsShown = 300;

} // namespace

RawTable::RawTable(QWidget* parent) : QTableView(parent), m_model(new QStandardItemModel(this))
{
    setModel(m_model);
    setAccessibleName(tr("Rows of the file"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->hide();
    horizontalHeader()->setDefaultSectionSize(20 * gridStep);
    verticalHeader()->setDefaultSectionSize(3 * gridStep);
}

void RawTable::present(const Inspection& inspection, const std::map<std::string, ColumnRole>& given,
                       const Layout* found)
{
    const Table& cells = inspection.sheet.cells;
    const int rows = std::min(cells.rowCount(), mostRowsShown);
    int columns = 0;
    for (int row = 0; row < rows; ++row)
        columns = std::clamp(cells.width(row), columns, mostColumnsShown);
    // Resized and not cleared, to keep the place that the user has scrolled to.
    m_model->setRowCount(rows + 1);
    m_model->setColumnCount(columns);
    m_model->setHeaderData(0, Qt::Vertical, tr("Role"));
    QFont bold = font();
    bold.setBold(true);
    for (int row = 0; row < rows; ++row) {
        const int line = cells.sourceLine(row);
        m_model->setHeaderData(row + 1, Qt::Vertical, line > 0 ? QString::number(line) : QString());
        for (int column = 0; column < columns; ++column) {
            auto* item = new QStandardItem(toQString(excerpt(cells.cell(row, column))));
            if (line == inspection.headerLine)
                item->setFont(bold);
            else if (line < inspection.headerLine)
                item->setForeground(Theme(palette()).mutedText);
            m_model->setItem(row + 1, column, item);
        }
    }

    const Row& names = inspection.columnNames;
    for (int column = 0; column < columns; ++column) {
        const bool isKnown = column < std::ssize(names);
        const bool goesByName = isKnown && !names[column].empty() && std::ranges::count(names, names[column]) == 1;
        const std::string key = goesByName ? names[column] : std::to_string(column + 1);
        const std::vector<int> namesakes = found && goesByName ? found->named(key) : std::vector<int>();
        const std::optional<ColumnRole> role =
            namesakes.empty() ? std::nullopt : std::optional(found->columns[namesakes.front()].role);
        setIndexWidget(m_model->index(0, column),
                       isKnown
                           ? makeRoleBox(key, given.contains(key) ? std::optional(given.at(key)) : std::nullopt, role)
                           : nullptr);
    }
}

QString RawTable::nameOf(ColumnRole role)
{
    switch (role) {
    case ColumnRole::Time:
        return tr("Time");
    case ColumnRole::Interval:
        return tr("Gap or length");
    case ColumnRole::Date:
        return tr("Date");
    case ColumnRole::PeriodStart:
        return tr("Period start");
    case ColumnRole::Count:
        return tr("Failures");
    case ColumnRole::CumulativeCount:
        return tr("Running total");
    case ColumnRole::Effort:
        return tr("Effort");
    case ColumnRole::CumulativeEffort:
        return tr("Effort so far");
    case ColumnRole::Fixed:
        return tr("Fixed");
    case ColumnRole::CumulativeFixed:
        return tr("Fixed so far");
    case ColumnRole::Resolved:
        return tr("Date fixed");
    case ColumnRole::Key:
        return tr("Key");
    case ColumnRole::Type:
        return tr("Type");
    case ColumnRole::Labels:
        return tr("Labels");
    case ColumnRole::Status:
        return tr("Status");
    case ColumnRole::Resolution:
        return tr("Resolution");
    case ColumnRole::Severity:
        return tr("Severity");
    case ColumnRole::Level:
        return tr("Log level");
    case ColumnRole::Message:
        return tr("Title or message");
    case ColumnRole::PullRequest:
        return tr("Pull request");
    case ColumnRole::Priority:
        return tr("Priority");
    case ColumnRole::StatusCategory:
        return tr("Status category");
    case ColumnRole::FoundIn:
        return tr("Found in version");
    case ColumnRole::FixVersion:
        return tr("Fix version");
    case ColumnRole::Component:
        return tr("Component");
    case ColumnRole::Assignee:
        return tr("Assignee");
    case ColumnRole::Other:
    case ColumnRole::LeftOut:
        break;
    }
    return tr("No role");
}

QWidget* RawTable::makeRoleBox(const std::string& column, std::optional<ColumnRole> given,
                               std::optional<ColumnRole> found)
{
    auto* box = new QComboBox;
    box->setObjectName("role-" + toQString(column));
    box->setAccessibleName(tr("Role of column %1").arg(toQString(column)));
    box->addItem(found && !given && found != ColumnRole::Other ? tr("%1 (found)").arg(nameOf(*found))
                                                               : tr("automatic"));
    for (int role = 0; role < static_cast<int>(ColumnRole::LeftOut); ++role)
        box->addItem(nameOf(static_cast<ColumnRole>(role)));
    box->setCurrentIndex(given && given != ColumnRole::LeftOut ? static_cast<int>(*given) + 1 : 0);
    connect(box, &QComboBox::currentIndexChanged, this, [this, column](int index) {
        emit roleChosen(column, index > 0 ? std::optional(static_cast<ColumnRole>(index - 1)) : std::nullopt);
    });
    return box;
}

} // namespace plateau
