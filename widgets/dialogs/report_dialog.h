#pragma once

#include "core/workspace/project.h"
#include "widgets/report/report_export.h"

#include <QDialog>
#include <QTimer>

class QPushButton;

namespace plateau {

class Notice;
class PagePreview;

/// The choices for a report, beside its preview. Each is kept as it is made.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(Project& project, FindingsRequest request, QWidget* parent);

signals:
    /// The dialog has closed.
    void exportRequested(const plateau::ReportDraft& draft, plateau::ReportFormat format);
    void printRequested(const std::shared_ptr<const plateau::report::Pages>& pages);

private:
    QWidget* makeChoices(const ProjectContent& content);
    QWidget* makeLogoChoice();
    QLayout* makeButtons();
    void followChoices();
    void refresh();

    Project& m_project;
    ReportOptions m_options = ReportOptions::stored();
    ReportExport m_maker;
    std::shared_ptr<const Findings> m_findings;
    /// What the preview shows.
    ReportDraft m_draft;
    /// Gathers keystrokes into one new preview.
    QTimer m_delay;
    Notice* m_notice;
    PagePreview* m_preview;
    /// Enabled while the preview answers the choices.
    QList<QPushButton*> m_outputs;
};

} // namespace plateau
