#pragma once

#include "core/workspace/project.h"

#include <QWidget>

class QPlainTextEdit;

namespace plateau {

class ChartView;
class DatasetEditor;
class Notice;
class PlainLabel;
class TaskQueue;

/// The editor beside a live plot, and the choices that lead from the one to the other.
class DataPage : public QWidget {
    Q_OBJECT

public:
    /// `fileActions` get buttons beside the editor's own.
    DataPage(Project& project, TaskQueue& queue, const QList<QAction*>& fileActions, QWidget* parent = nullptr);

    DatasetEditor* editor() const { return m_editor; }
    void showFirstProblem();

signals:
    void failed(const QString& message);

private:
    QLayout* makeToolBar(const QList<QAction*>& fileActions);
    QWidget* makePlots();
    QWidget* makeChoices();
    void refresh();
    void refreshNotice(const OpenDataset& open);

    Project& m_project;
    DatasetEditor* m_editor;
    Notice* m_notice;
    PlainLabel* m_summary;
    PlainLabel* m_provenance;
    QPlainTextEdit* m_notes;
    std::array<ChartView*, 4> m_charts;
};

} // namespace plateau
