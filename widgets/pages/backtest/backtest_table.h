#pragma once

#include "core/forecast/backtest.h"

#include <QTableWidget>

namespace plateau {

/// The scores of a backtest, best first and sortable by any column, with the error also drawn as a bar.
class BacktestTable : public QTableWidget {
    Q_OBJECT

public:
    explicit BacktestTable(QWidget* parent = nullptr);

    void present(const std::vector<ModelBacktest>& entries);
    std::vector<const Model*> selectedModels() const;
    /// Copies the table as it reads, for a spreadsheet.
    void copy() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace plateau
