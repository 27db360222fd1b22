#pragma once

#include "core/assessment/readiness.h"

#include <QTableWidget>

namespace plateau {

/// The groups of a field, sortable, each with a sparkline. A click on a count lists its bugs.
class GroupsTable : public QTableWidget {
    Q_OBJECT

public:
    explicit GroupsTable(QWidget* parent = nullptr);

    /// Empty while the readiness has no split.
    void present(const Readiness& readiness);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void colourLinks();
    void listBugs(int row, int column);

    std::shared_ptr<const ReleaseToday> m_today;
    std::shared_ptr<const Split> m_split;
};

} // namespace plateau
