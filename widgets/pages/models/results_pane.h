#pragma once

#include "core/presentation/tables/fit_columns.h"
#include "core/workspace/analysis.h"

#include <QTabWidget>

class QComboBox;
class QMenu;

namespace plateau {

class ComparisonTable;
class QuestionBar;

/// The tables under the charts: the comparison with its choice of columns, the confidence bounds, every measure, and
/// the answers to questions.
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
    /// The enumerators are in the order of the tabs.
    enum class Tab { Comparison, Measures, Questions, Bounds };

    QWidget* makeButtons();
    void listLevels();
    QMenu* makeCopyMenu();
    std::vector<FitColumn> columnsOf(Tab tab) const;
    void listDigits(QMenu& menu);
    std::vector<FitColumn> allColumns() const;
    void listColumns(QMenu& menu);
    ComparisonTable* currentTable() const { return m_tables.at(currentIndex()); }
    void exportCsv();

    Analysis& m_analysis;
    std::array<ComparisonTable*, 4> m_tables;
    QuestionBar* m_questions;
    QComboBox* m_level;
    QStringList m_shownKeys;
    /// The significant digits of the parameters and the measures.
    int m_digits;
};

} // namespace plateau
