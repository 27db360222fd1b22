#pragma once

#include "core/presentation/tables/fit_columns.h"

#include <QAbstractTableModel>

namespace plateau {

/// A row for each fit: its model, its status, and then any FitColumns.
class ComparisonModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int leadingColumns = 2;
    /// A cell for export: a figure with every digit, and empty where there is none.
    static constexpr int exactRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    /// What is still on its way.
    enum class Awaited { Nothing, Curves, Tests };

    void present(std::vector<ModelFit> fits, std::vector<FitColumn> columns, Awaited awaited);
    void setWhatIf(const WhatIf& whatIf);
    /// Whether its figures follow the what-if.
    bool isWhatIf(int column) const
    {
        return column >= leadingColumns && column < columnCount() && m_columns[column - leadingColumns].isWhatIf;
    }
    const Model* modelAt(int row) const { return m_fits.at(row).model; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// Rows without the figure come last in either order. Column -1 ranks the fits.
    void sort(int column, Qt::SortOrder order) override;

private:
    std::vector<ModelFit> sorted(std::vector<ModelFit> fits) const;
    void resort();
    QVariant statusData(const ModelFit& entry, int role) const;
    QVariant figureData(const QModelIndex& index, int role) const;
    bool isBest(const ModelFit& entry, const FitColumn& column) const;

    std::vector<ModelFit> m_fits;
    std::vector<FitColumn> m_columns;
    WhatIf m_whatIf;
    Awaited m_awaited = Awaited::Nothing;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace plateau
