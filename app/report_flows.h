#pragma once

#include "core/workspace/workspace.h"
#include "widgets/pages/page.h"
#include "widgets/report/report_export.h"

namespace plateau {

class Notice;

/// The conversations by which a report is previewed, exported and printed.
class ReportFlows : public QObject {
    Q_OBJECT

public:
    ReportFlows(Workspace& workspace, Notice& notice);

    BackgroundTask& task() { return m_export; }

    /// Exports with the options that were last chosen.
    void exportPdf(PageExample example);
    void preview(PageExample example);

    /// Whether Export PDF gives the two pages for a release meeting, as it does for a tracker unless a plan is on show.
    bool isForMeeting(PageExample example) const;

private:
    /// If not, it says so.
    bool hasAnythingToTell(PageExample example);
    FindingsRequest requestWith(PageExample example) const;
    void askForPath(ReportFormat format, const std::function<void(const QString&)>& then);
    void print(const std::shared_ptr<const report::Pages>& pages);

    Workspace& m_workspace;
    Notice& m_notice;
    ReportExport m_export;
};

} // namespace plateau
