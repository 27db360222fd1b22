#pragma once

#include "core/document/release_history.h"

#include <QDialog>

class QListWidget;

namespace plateau {

class ChartView;
class PlainLabel;
class TaskQueue;

/// Lays the ticked releases of a document over one another by age. At first these are the one on show and those
/// before it. The document has bugs.
class ReleaseAgeDialog : public QDialog {
    Q_OBJECT

public:
    ReleaseAgeDialog(const Document& document, TaskQueue& queue, QWidget* parent = nullptr);

private:
    void refresh();

    /// Newest first, like the list.
    std::vector<ReleaseHistory> m_releases;
    Day m_asOf;
    QListWidget* m_list;
    PlainLabel* m_sentence;
    ChartView* m_chart;
};

} // namespace plateau
