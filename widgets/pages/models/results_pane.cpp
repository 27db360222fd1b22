#include "widgets/pages/models/results_pane.h"

#include "core/io/output/output_file.h"
#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/dialogs/save_dialog.h"
#include "widgets/pages/models/comparison_table.h"
#include "widgets/pages/models/question_bar.h"

#include <QMenu>
#include <QSettings>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {
namespace {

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
      m_tables{new ComparisonTable(analysis), new ComparisonTable(analysis), new ComparisonTable(analysis)},
      m_questions(new QuestionBar(analysis)),
      m_shownKeys(storedKeys())
{
    const std::array names{"comparison", "measures", "answers"};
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
    std::vector<FitColumn> columns;
    if (m_analysis.series() && currentTable() == m_tables[0]) {
        columns = allColumns();
        std::erase_if(columns, [this](const FitColumn& column) { return !m_shownKeys.contains(column.key); });
    } else if (m_analysis.series()) {
        columns = currentTable() == m_tables[1] ? FitColumns::measures(m_analysis.options().method)
                                                : FitColumns::answers(m_analysis.series(), m_questions->questions());
    }
    currentTable()->present(std::move(columns));
}

void ResultsPane::showColumns(const QStringList& keys)
{
    m_shownKeys = keys.isEmpty() ? storedKeys() : keys;
    setCurrentIndex(0);
    refresh();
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
    const auto add = [layout](const char* name, const QString& text) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setAutoRaise(true);
        layout->addWidget(button);
        return button;
    };
    QToolButton* chooser = add("columns", tr("Columns") + "  ");
    auto* menu = new QMenu(this);
    menu->setToolTipsVisible(true);
    chooser->setMenu(menu);
    chooser->setPopupMode(QToolButton::InstantPopup);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { listColumns(*menu); });
    connect(add("copyTable", tr("Copy")), &QToolButton::clicked, this, [this] { currentTable()->copy(); });
    connect(add("exportTable", tr("Export CSV…")), &QToolButton::clicked, this, &ResultsPane::exportCsv);
    return buttons;
}

std::vector<FitColumn> ResultsPane::allColumns() const
{
    std::vector<FitColumn> columns = FitColumns::summary(m_analysis.options());
    for (const FitColumn& measure : FitColumns::measures(m_analysis.options().method)) {
        if (std::ranges::count(columns, measure.key, &FitColumn::key) == 0)
            columns.push_back(measure);
    }
    std::ranges::move(FitColumns::whatIf(m_analysis.series()->unit), std::back_inserter(columns));
    return columns;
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
            setCurrentIndex(0);
            refresh();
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
