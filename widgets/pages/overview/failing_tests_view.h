#pragma once

#include "core/data/series/series_reading.h"

#include <QWidget>

namespace plateau {

class PlainLabel;
class TableView;

/// Lists the tests that fail by their latest results. It hides itself while there are none.
class FailingTestsView : public QWidget {
    Q_OBJECT

public:
    explicit FailingTestsView(QWidget* parent = nullptr);

    void present(const Dataset& dataset, const SeriesReading& reading);

private:
    PlainLabel* m_title;
    TableView* m_table;
    /// The progress on show. A new reading has a new one.
    std::shared_ptr<const TestProgress> m_progress;
};

} // namespace plateau
