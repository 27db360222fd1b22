#include "widgets/pages/models/results_pane.h"

#include "core/io/output/output_file.h"
#include "core/io/translation.h"
#include "core/presentation/tables/table_markup.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/dialogs/save_dialog.h"
#include "widgets/pages/models/comparison_table.h"
#include "widgets/pages/models/question_bar.h"

#include <QActionGroup>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QMenu>
#include <QSettings>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {
namespace {

QString levelText(double level)
{
    return Wording::tr("%1%").arg(Wording::number(100 * level));
}

QStringList storedKeys()
{
    const QStringList usual{
        "total",   "remaining", "remaining_range",   "widened_range",     "p_value",      "aic",
        "aic_lse", "weight",    "release_remaining", "release_intensity", "release_mtbf", "release_reliability"};
    return QSettings().value("comparisonColumns", usual).toStringList();
}

} // namespace

ResultsPane::ResultsPane(Analysis& analysis, QWidget* parent)
    : QTabWidget(parent),
      m_analysis(analysis),
      m_tables{new ComparisonTable(analysis), new ComparisonTable(analysis), new ComparisonTable(analysis),
               new ComparisonTable(analysis)},
      m_questions(new QuestionBar(analysis)),
      m_level(new QComboBox),
      m_shownKeys(storedKeys()),
      m_digits(std::clamp(QSettings().value("comparisonDigits", FitColumns::usualDigits).toInt(), 3, 8))
{
    const std::array names{"comparison", "measures", "answers", "bounds"};
    for (std::size_t i = 0; i < m_tables.size(); ++i) {
        m_tables.at(i)->setObjectName(names.at(i));
        connect(m_tables.at(i), &ComparisonTable::modelChosen, this, &ResultsPane::modelChosen);
        connect(m_tables.at(i), &ComparisonTable::activated, this, &ResultsPane::modelActivated);
    }
    auto* asking = new QWidget;
    QVBoxLayout* layout = makeTightColumn(asking);
    layout->addWidget(m_questions);
    layout->addWidget(m_tables[2]);

    setDocumentMode(true);
    addTab(m_tables[0], tr("Comparison"));
    addTab(m_tables[1], tr("All measures"));
    addTab(asking, tr("Questions"));
    addTab(m_tables[3], tr("Confidence bounds"));
    for (int tab = 0; tab < count(); ++tab)
        m_tables.at(tab)->setAccessibleName(tabText(tab));
    setCornerWidget(makeButtons());
    connect(this, &QTabWidget::currentChanged, this, &ResultsPane::refresh);
    const auto refreshAnswers = [this] {
        if (currentTable() == m_tables[2])
            refresh();
    };
    connect(m_questions, &QuestionBar::changed, this, refreshAnswers);
    connect(&analysis, &Analysis::whatIfChanged, this, [this, refreshAnswers, mission = 0.0]() mutable {
        if (mission != m_analysis.whatIf().mission)
            refreshAnswers();
        mission = m_analysis.whatIf().mission;
    });
}

void ResultsPane::refresh()
{
    const double level = *m_analysis.options().intervalLevel;
    // A project may hold a level that is not on offer.
    if (m_level->findData(level) < 0)
        m_level->addItem(levelText(level), level);
    m_level->setCurrentIndex(m_level->findData(level));
    currentTable()->present(m_analysis.series() ? columnsOf(static_cast<Tab>(currentIndex()))
                                                : std::vector<FitColumn>());
}

void ResultsPane::showColumns(const QStringList& keys)
{
    m_shownKeys = keys.isEmpty() ? storedKeys() : keys;
    setCurrentIndex(static_cast<int>(Tab::Comparison));
    refresh();
}

std::vector<FitColumn> ResultsPane::columnsOf(Tab tab) const
{
    std::vector<FitColumn> columns;
    switch (tab) {
    case Tab::Comparison:
        columns = allColumns();
        std::erase_if(columns, [this](const FitColumn& column) { return !m_shownKeys.contains(column.key); });
        break;
    case Tab::Measures:
        return FitColumns::measures(m_analysis.options().method, m_digits);
    case Tab::Questions:
        return FitColumns::answers(m_analysis.series(), m_questions->questions());
    case Tab::Bounds:
        columns = FitColumns::whatIf(m_analysis.series()->unit, m_analysis.options().intervalLevel);
        std::erase_if(columns, [](const FitColumn& column) { return column.key == "release_remaining"; });
        break;
    }
    return columns;
}

int ResultsPane::heightFor(int rows) const
{
    return tabBar()->sizeHint().height() + m_tables[0]->heightFor(rows);
}

QWidget* ResultsPane::makeButtons()
{
    auto* buttons = new QWidget;
    auto* layout = new QHBoxLayout(buttons);
    layout->setContentsMargins(0, 0, gridStep, 0);
    layout->setSpacing(gridStep / 2);
    listLevels();
    addLabelled(layout, tr("Bounds"), m_level);
    const auto add = [layout](const char* name, QToolButton* button) {
        button->setObjectName(name);
        button->setAutoRaise(true);
        layout->addWidget(button);
    };
    auto* columns = new QMenu;
    columns->setToolTipsVisible(true);
    connect(columns, &QMenu::aboutToShow, this, [this, columns] { listColumns(*columns); });
    add("columns", makeMenuButton(tr("Columns"), columns));
    auto* digits = new QMenu;
    listDigits(*digits);
    add("digits", makeMenuButton(tr("Digits"), digits));
    add("copyMenu", makeMenuButton(tr("Copy"), makeCopyMenu()));
    auto* exporter = new QToolButton;
    exporter->setText(tr("Export CSV…"));
    connect(exporter, &QToolButton::clicked, this, &ResultsPane::exportCsv);
    add("exportTable", exporter);
    return buttons;
}

void ResultsPane::listLevels()
{
    m_level->setObjectName("level");
    m_level->setToolTip(Wording::toolTip(
        tr("The confidence level of every band, bound and interval on this page and in the report's model sections.")));
    for (const double level : {0.6, 0.8, usualLevel, 0.95, 0.99})
        m_level->addItem(levelText(level), level);
    connect(m_level, &QComboBox::activated, this, [this] { m_analysis.setLevel(m_level->currentData().toDouble()); });
}

QMenu* ResultsPane::makeCopyMenu()
{
    auto* menu = new QMenu(this);
    const auto add = [this, menu](const char* name, const QString& text, QString (*markup)(const TextTable&)) {
        menu->addAction(text, this,
                        [this, markup] { QGuiApplication::clipboard()->setText(markup(currentTable()->textTable())); })
            ->setObjectName(name);
    };
    menu->addAction(tr("Copy for a &Spreadsheet"), this, [this] { currentTable()->copy(); })
        ->setObjectName("copyTable");
    add("copyMarkdown", tr("Copy as &Markdown"), markdownOf);
    add("copyLatex", tr("Copy as &LaTeX"), latexOf);
    return menu;
}

std::vector<FitColumn> ResultsPane::allColumns() const
{
    const FitOptions& options = m_analysis.options();
    std::vector<FitColumn> columns = FitColumns::summary(options);
    columns.insert(columns.begin(), FitColumns::parameters(m_digits));
    for (const FitColumn& measure : FitColumns::measures(options.method, m_digits)) {
        if (const auto same = std::ranges::find(columns, measure.key, &FitColumn::key); same != columns.end())
            *same = measure;
        else
            columns.push_back(measure);
    }
    std::ranges::move(FitColumns::whatIf(m_analysis.series()->unit, options.intervalLevel),
                      std::back_inserter(columns));
    return columns;
}

void ResultsPane::listDigits(QMenu& menu)
{
    auto* group = new QActionGroup(&menu);
    for (const int digits : {3, 4, 5, 6, 8}) {
        QAction* action = menu.addAction(QString::number(digits), this, [this, digits] {
            m_digits = digits;
            QSettings().setValue("comparisonDigits", digits);
            refresh();
        });
        action->setObjectName("digits-" + QString::number(digits));
        action->setCheckable(true);
        action->setChecked(digits == m_digits);
        group->addAction(action);
    }
}

void ResultsPane::listColumns(QMenu& menu)
{
    menu.clear();
    for (const FitColumn& column : allColumns()) {
        QAction* action = menu.addAction(column.header);
        action->setObjectName("column-" + column.key);
        action->setToolTip(Wording::toolTip(column.meaning));
        action->setCheckable(true);
        action->setChecked(m_shownKeys.contains(column.key));
        connect(action, &QAction::triggered, this, [this, key = column.key](bool isShown) {
            m_shownKeys.removeAll(key);
            if (isShown)
                m_shownKeys += key;
            QSettings().setValue("comparisonColumns", m_shownKeys);
            showColumns(m_shownKeys);
        });
    }
}

void ResultsPane::exportCsv()
{
    askWhereToSave(this, tr("Export Table"), tabText(currentIndex()), {{tr("CSV table"), "csv"}},
                   [this, csv = currentTable()->csv()](const QString& path) {
                       if (const std::optional<Refusal> refusal = writeFile(path, csv))
                           Notice::showError(this, translated(refusal->reason));
                   });
}

} // namespace plateau
