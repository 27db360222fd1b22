#include "widgets/dialogs/bug_list_dialog.h"

#include "core/io/output/output_file.h"
#include "core/io/translation.h"
#include "core/presentation/wording/readiness_wording.h"
#include "widgets/controls/labels.h"

#include <QAbstractTableModel>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>
#include <QVBoxLayout>

namespace plateau {
namespace {

class BugListModel : public QAbstractTableModel {
public:
    enum Part { Key, Title, Severity, Created, Resolved, Parts };

    BugListModel(std::shared_ptr<const ReleaseToday> today, std::vector<Bug> bugs, QObject* parent)
        : QAbstractTableModel(parent),
          m_today(std::move(today)),
          m_bugs(std::move(bugs)),
          m_severity(m_today->reading.bugs->fields->severity())
    {}

    bool has(Part part) const
    {
        if (part == Title)
            return m_today->dataset.layout.find(ColumnRole::Message).has_value();
        if (part == Resolved)
            return m_today->open.has_value();
        return part != Severity || m_severity;
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_bugs.size());
    }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : Parts; }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const QStringList names{BugListDialog::tr("Key"), BugListDialog::tr("Title"),
                                m_severity ? toQString(excerpt(m_severity->name())) : QString(),
                                BugListDialog::tr("Created"), BugListDialog::tr("Resolved")};
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? names.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        return index.isValid() && role == Qt::DisplayRole ? textOf(m_bugs[index.row()], index.column()) : QVariant();
    }

    void sort(int column, Qt::SortOrder order) override
    {
        // Shorter keys first, so that APP-9 comes before APP-10.
        const auto rankOf = [this, column](const Bug& bug) -> std::pair<std::int64_t, std::string_view> {
            switch (column) {
            case Key:
                return {cell(bug, ColumnRole::Key).empty() ? bug.row : std::ssize(cell(bug, ColumnRole::Key)),
                        cell(bug, ColumnRole::Key)};
            case Title:
                return {0, cell(bug, ColumnRole::Message)};
            case Severity:
                return {severityOf(bug).first, {}};
            default:
                return {column == Created ? bug.created : bug.resolved, {}};
            }
        };
        std::vector<std::pair<std::pair<std::int64_t, std::string_view>, Bug>> ranked;
        ranked.reserve(m_bugs.size());
        for (const Bug& bug : m_bugs)
            ranked.emplace_back(rankOf(bug), bug);
        std::ranges::stable_sort(ranked, [order](const auto& a, const auto& b) {
            return order == Qt::AscendingOrder ? a.first < b.first : b.first < a.first;
        });
        beginResetModel();
        std::ranges::transform(ranked, m_bugs.begin(), [](const auto& each) { return each.second; });
        endResetModel();
    }

    std::vector<Row> rows() const
    {
        std::vector<Row> all(m_bugs.size() + 1);
        for (int part = 0; part < Parts; ++part) {
            if (!has(static_cast<Part>(part)))
                continue;
            all[0].push_back(headerData(part, Qt::Horizontal, Qt::DisplayRole).toString().toStdString());
            for (std::size_t i = 0; i < m_bugs.size(); ++i)
                all[i + 1].push_back(textOf(m_bugs[i], part).toStdString());
        }
        return all;
    }

private:
    std::string_view cell(const Bug& bug, ColumnRole role) const
    {
        const std::optional<int> column = m_today->dataset.layout.find(role);
        return column ? m_today->dataset.table.cell(bug.row, *column) : std::string_view();
    }

    /// Returns the rank and the name of a bug's worst severity.
    std::pair<int, std::string_view> severityOf(const Bug& bug) const
    {
        const std::optional<int> worst = m_severity ? m_severity->worstOf(bug.row) : std::nullopt;
        if (!worst)
            return {Field::unranked + 1, {}};
        return {m_severity->rankOf(*worst), m_severity->values()[*worst]};
    }

    QString textOf(const Bug& bug, int part) const
    {
        switch (part) {
        case Key:
            return cell(bug, ColumnRole::Key).empty() ? BugListDialog::tr("row %1").arg(bug.row + 1)
                                                      : toQString(cell(bug, ColumnRole::Key));
        case Title:
            return toQString(cell(bug, ColumnRole::Message)).left(500).simplified();
        case Severity:
            return toQString(severityOf(bug).second);
        case Created:
            return ReadinessWording::date(bug.created);
        default:
            if (bug.isOpen())
                return BugListDialog::tr("still open");
            return bug.hasHistory ? ReadinessWording::date(bug.resolved) : BugListDialog::tr("date unknown");
        }
    }

    std::shared_ptr<const ReleaseToday> m_today;
    std::vector<Bug> m_bugs;
    const Field* m_severity;
};

} // namespace

void BugListDialog::display(QWidget* source, const QString& title, std::shared_ptr<const ReleaseToday> today,
                            std::vector<Bug> bugs)
{
    auto* dialog = new BugListDialog(source->window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("%Ln bug(s)", nullptr, static_cast<int>(bugs.size())));
    auto* model = new BugListModel(std::move(today), std::move(bugs), dialog);
    auto* table = new QTableView;
    table->setObjectName("bugList");
    table->setAccessibleName(title);
    table->setModel(model);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setAlternatingRowColors(true);
    table->setSelectionBehavior(QTableView::SelectRows);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + gridStep);
    QHeaderView* header = table->horizontalHeader();
    header->setHighlightSections(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSortIndicator(model->has(BugListModel::Severity) ? BugListModel::Severity : BugListModel::Created,
                             Qt::AscendingOrder);
    table->setSortingEnabled(true);
    header->setResizeContentsPrecision(200);
    table->resizeColumnsToContents();
    header->setSectionResizeMode(model->has(BugListModel::Title) ? BugListModel::Title : BugListModel::Key,
                                 QHeaderView::Stretch);
    for (int part = 0; part < BugListModel::Parts; ++part)
        table->setColumnHidden(part, !model->has(static_cast<BugListModel::Part>(part)));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    connect(buttons->addButton(tr("&Copy All"), QDialogButtonBox::ActionRole), &QPushButton::clicked, dialog,
            [model] { QGuiApplication::clipboard()->setText(toDelimited(model->rows(), Separator::Tab)); });
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget((new PlainLabel(title))->emphasised()->wrapped());
    layout->addWidget(table, 1);
    layout->addWidget(buttons);
    dialog->resize(model->has(BugListModel::Title) ? 880 : 560, 480);
    dialog->open();
}

} // namespace plateau
