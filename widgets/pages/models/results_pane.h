#pragma once

#include "core/presentation/tables/fit_columns.h"
#include "core/workspace/analysis.h"

#include <QTabWidget>

class QMenu;
class QToolButton;

namespace plateau {

class ComparisonTable;
class QuestionBar;

/// The tables under the charts: the comparison with its choice of columns, every measure, and the answers to questions.
class ResultsPane : public QTabWidget {
    Q_OBJECT

public:
    explicit ResultsPane(Analysis& analysis, QWidget* parent = nullptr);

    void refresh();
    /// Shows the comparison with the columns of these keys, or without any with those that the user chose.
    void showColumns(const QStringList& keys);
    /// Tall enough for this many rows.
    int heightFor(int rows) const;

signals:
    void modelChosen(const plateau::Model* model);
    void modelActivated();

private:
    QWidget* makeButtons();
    std::vector<FitColumn> allColumns() const;
    void listColumns(QMenu& menu);
    ComparisonTable* currentTable() const { return m_tables.at(currentIndex()); }
    void exportCsv();

    Analysis& m_analysis;
    std::array<ComparisonTable*, 3> m_tables;
    QuestionBar* m_questions;
    QStringList m_shownKeys;
};

} // namespace plateau
