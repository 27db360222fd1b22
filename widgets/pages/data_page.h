#pragma once

#include "core/workspace/project.h"

#include <QWidget>

namespace plateau {

class ChartView;
class DatasetEditor;
class Notice;
class PlainLabel;
class TaskQueue;

/// The editor beside a live plot.
class DataPage : public QWidget {
    Q_OBJECT

public:
    DataPage(Project& project, TaskQueue& queue, QWidget* parent = nullptr);

    DatasetEditor* editor() const { return m_editor; }
    void showFirstProblem();

signals:
    void failed(const QString& message);

private:
    QWidget* makeEditorPane();
    QWidget* makePlotPane();
    void refresh();
    void refreshNotice(const OpenDataset& open);

    Project& m_project;
    DatasetEditor* m_editor;
    Notice* m_notice;
    PlainLabel* m_summary;
    PlainLabel* m_provenance;
    std::array<ChartView*, 2> m_charts;
};

} // namespace plateau
