#pragma once

#include "widgets/pages/page.h"

class QPlainTextEdit;

namespace plateau {

class ChartView;
class DatasetEditor;
class Notice;
class PlainLabel;

/// The editor beside a live plot, and the choices that lead from the one to the other.
class DataPage : public Page {
    Q_OBJECT

public:
    explicit DataPage(const PageContext& context);

    QString title() const override { return tr("Data"); }
    QString manualPage() const override { return "window.md"; }

    DatasetEditor* editor() const { return m_editor; }
    void showFirstProblem();

signals:
    void failed(const QString& message);

private:
    QLayout* makeToolBar(const QList<QAction*>& fileActions);
    QWidget* makePlots();
    QWidget* makeChoices();
    void refresh();
    void refreshNotice(const Document& document);

    Project& m_project;
    DatasetEditor* m_editor;
    Notice* m_notice;
    PlainLabel* m_summary;
    PlainLabel* m_provenance;
    QPlainTextEdit* m_notes;
    std::array<ChartView*, 4> m_charts;
};

} // namespace plateau
