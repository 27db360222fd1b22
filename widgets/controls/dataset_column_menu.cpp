#include "widgets/controls/dataset_column_menu.h"

#include "core/data/series/test_columns.h"
#include "core/io/layouts/tagging.h"
#include "core/io/translation.h"
#include "widgets/controls/dataset_table_model.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QTableView>

namespace plateau {
namespace {

/// Gives the activity its new name wherever the choices name it, or with an empty name takes it out.
void followActivity(Choices& choices, const std::string& before, const std::string& name)
{
    const auto follow = [&](auto& list, auto nameOf) {
        for (auto& each : list) {
            if (equalButForCase(std::invoke(nameOf, each), before))
                std::invoke(nameOf, each) = name;
        }
        std::erase_if(list, [&](const auto& each) { return std::invoke(nameOf, each).empty(); });
    };
    if (choices.covariates)
        follow(*choices.covariates, std::identity());
    for (ReleaseScenario& scenario : choices.scenarios) {
        if (scenario.effort)
            follow(scenario.effort->activities, &CovariateTerms::name);
    }
}

} // namespace

DatasetColumnMenu::DatasetColumnMenu(Project& project, const DatasetTableModel& model, QTableView& view)
    : QMenu(tr("Col&umns"), &view),
      m_project(project),
      m_model(model),
      m_view(view),
      m_addEffort(addCommand("addEffortColumn", tr("Add &Effort"),
                             [this] {
                                 add({{tr("Effort").toStdString(), ColumnRole::Effort}});
                             })),
      m_addFixes(addCommand("addFixesColumn", tr("Add &Fixes"),
                            [this] {
                                add({{tr("Fixed", "a column of fixed faults").toStdString(), ColumnRole::Fixed}});
                            })),
      m_addTests(addCommand("addTestColumns", tr("Add &Tests Planned, Run and Passed"),
                            [this] { add(missingTestColumns()); })),
      m_addActivity(
          addCommand("addActivityColumn", tr("Add an &Activity"), [this] { add({{tr("Activity").toStdString()}}); })),
      m_rename(addCommand("renameColumn", tr("&Rename This Column…"), [this] { askForName(); })),
      m_remove(addCommand("removeColumn", tr("Re&move This Column"), [this] { remove(); }))
{
    insertSeparator(m_rename);
    QHeaderView* header = view.horizontalHeader();
    header->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(header, &QHeaderView::customContextMenuRequested, this, [this, header](const QPoint& place) {
        m_view.selectColumn(header->logicalIndexAt(place));
        if (menuAction()->isVisible())
            popup(header->viewport()->mapToGlobal(place));
    });
    connect(header, &QHeaderView::sectionDoubleClicked, m_rename, &QAction::trigger);
    connect(view.selectionModel(), &QItemSelectionModel::currentChanged, this, &DatasetColumnMenu::refresh);
    connect(&model, &QAbstractItemModel::modelReset, this, &DatasetColumnMenu::refresh);
    refresh();
}

QAction* DatasetColumnMenu::addCommand(const char* name, const QString& text, const std::function<void()>& act)
{
    QAction* action = addAction(text, this, [this, act] {
        // Taking the focus commits a cell that is being edited, before its column can move.
        m_view.setFocus();
        act();
    });
    action->setObjectName(name);
    return action;
}

const Layout* DatasetColumnMenu::currentLayout() const
{
    return m_project.current() ? &m_project.current()->dataset.layout : nullptr;
}

std::optional<int> DatasetColumnMenu::currentColumn() const
{
    const QModelIndex cell = m_view.currentIndex();
    const bool isOwn = cell.flags().testFlag(Qt::ItemIsEditable) && currentLayout()->kind() != TableKind::Records;
    return isOwn ? m_model.columns().source(cell.column()) : std::nullopt;
}

void DatasetColumnMenu::refresh()
{
    const Layout* own = currentLayout();
    const bool takesMore = own && takesFurtherColumns(*own);
    m_addEffort->setEnabled(takesMore && !own->find(ColumnRole::Effort) && !own->find(ColumnRole::CumulativeEffort));
    m_addFixes->setEnabled(takesMore && !own->find(ColumnRole::Fixed) && !own->find(ColumnRole::CumulativeFixed));
    m_addTests->setEnabled(takesMore && !missingTestColumns().empty());
    m_addActivity->setEnabled(takesMore);
    const std::optional<int> column = own ? currentColumn() : std::nullopt;
    m_rename->setEnabled(column.has_value());
    m_remove->setEnabled(column && isFurther(own->columns[*column].role));
}

std::vector<Column> DatasetColumnMenu::missingTestColumns() const
{
    const TestColumns present = TestColumns::of(*currentLayout());
    std::vector<Column> missing;
    // The reading knows these columns by their names, so a translation must use words that TestColumns lists.
    if (!present.planned)
        missing.push_back({tr("Tests planned").toStdString()});
    if (!present.run)
        missing.push_back({tr("Tests run").toStdString()});
    if (!present.passed)
        missing.push_back({tr("Tests passed").toStdString()});
    return missing;
}

void DatasetColumnMenu::add(const std::vector<Column>& columns)
{
    Dataset dataset = m_project.current()->dataset;
    const auto first = static_cast<int>(dataset.layout.columns.size());
    for (Column column : columns) {
        const std::string stem = column.name;
        for (int number = 2; !dataset.layout.named(column.name).empty(); ++number)
            column.name = stem + ' ' + std::to_string(number);
        dataset.layout.columns.push_back(column);
    }
    m_project.replace({dataset, readDataset(dataset)},
                      tr("Add %n Column(s)", nullptr, static_cast<int>(columns.size())));
    emit columnChanged(m_model.columns().placeOf(first));
}

void DatasetColumnMenu::askForName()
{
    const std::optional<int> column = currentColumn();
    if (!column)
        return;
    auto* dialog = new QInputDialog(&m_view);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename Column"));
    dialog->setLabelText(tr("Name"));
    const std::string& name = currentLayout()->columns[*column].name;
    dialog->setTextValue(name.empty() ? m_model.columns().name(m_view.currentIndex().column()) : toQString(name));
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, column](const QString& typed) { rename(*column, typed.simplified().toStdString()); });
    // A refresh that arrives behind the dialog may put another column in this one's place.
    connect(&m_project, &Project::tableAboutToReset, dialog, [dialog] {
        if (dialog->isVisible())
            dialog->reject();
    });
    dialog->open();
}

void DatasetColumnMenu::rename(int column, const std::string& name)
{
    const Layout& before = *currentLayout();
    if (name == before.columns[column].name)
        return;
    const Dataset renamed = withColumnRenamed(m_project.current()->dataset, column, name);
    const TestColumns tests = TestColumns::of(before);
    const TestColumns testsThen = TestColumns::of(renamed.layout);
    const auto stays = [](std::optional<int> now, std::optional<int> then) { return !now || now == then; };
    if (name.empty()) {
        emit refused(tr("The column was not renamed: it needs a name."));
    } else if (renamed.layout.named(name).size() > 1) {
        emit refused(tr("The column was not renamed: another is called “%1”.").arg(toQString(excerpt(name))));
    } else if (!stays(tests.planned, testsThen.planned) || !stays(tests.run, testsThen.run)
               || !stays(tests.passed, testsThen.passed)) {
        emit refused(tr("The column was not renamed: columns of tests are known by words such as “planned”, “run” and "
                        "“passed”, and “%1” would change which is which.")
                         .arg(toQString(excerpt(name))));
    } else {
        changeColumn(renamed, column, name, tr("Rename Column"));
        emit columnChanged(m_model.columns().placeOf(column));
    }
}

void DatasetColumnMenu::remove()
{
    const std::optional<int> column = currentColumn();
    if (!column)
        return;
    changeColumn(withoutColumn(m_project.current()->dataset, *column), *column, {},
                 tr("Remove Column “%1”").arg(m_model.columns().name(m_view.currentIndex().column())));
}

void DatasetColumnMenu::changeColumn(const Dataset& changed, int column, const std::string& name, const QString& label)
{
    const std::string before = currentLayout()->columns[column].name;
    m_project.undoStack()->beginMacro(QString(label).replace('&', "&&"));
    m_project.replace({changed, readDataset(changed)}, label);
    m_project.choose(label, [&](Choices& choices) { followActivity(choices, before, name); });
    m_project.undoStack()->endMacro();
}

} // namespace plateau
