#pragma once

#include "core/workspace/analysis.h"

#include <QTableView>

namespace plateau {

class ComparisonModel;

/// The ticked models, best first, sortable by any column.
class ComparisonTable : public QTableView {
    Q_OBJECT

public:
    enum class Content { Summary, Measures };

    ComparisonTable(Analysis& analysis, Content content, QWidget* parent = nullptr);

    void refresh();
    /// Tall enough for this many rows.
    int heightFor(int rows) const;

signals:
    void modelChosen(const plateau::Model* model);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    void fitColumns();
    void copy() const;

    Analysis& m_analysis;
    Content m_content;
    ComparisonModel* m_model;
};

} // namespace plateau
