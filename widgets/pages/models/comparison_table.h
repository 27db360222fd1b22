#pragma once

#include "core/data/table/table.h"
#include "core/presentation/tables/fit_columns.h"
#include "core/presentation/tables/text_table.h"
#include "core/workspace/analysis.h"

#include <QTableView>

namespace plateau {

class ComparisonModel;

/// The ticked models, best first, sortable by any column.
class ComparisonTable : public QTableView {
    Q_OBJECT

public:
    explicit ComparisonTable(Analysis& analysis, QWidget* parent = nullptr);

    void present(std::vector<FitColumn> columns);
    /// Tall enough for this many rows.
    int heightFor(int rows) const;
    /// Copies the table as it reads, for a spreadsheet.
    void copy() const;
    /// The table as it reads, with its cells as plain text.
    TextTable textTable() const;
    /// The CSV has every digit.
    QByteArray csv() const;

signals:
    void modelChosen(const plateau::Model* model);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    std::vector<int> neededWidths() const;
    void fitColumns();
    std::vector<Row> rows(int role) const;

    Analysis& m_analysis;
    ComparisonModel* m_model;
};

} // namespace plateau
