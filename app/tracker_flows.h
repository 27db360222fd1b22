#pragma once

#include "core/workspace/workspace.h"

namespace plateau {

class ConnectDialog;
class Notice;

/// The conversations by which the window connects to a tracker, and refreshes a data set from it. None blocks, and
/// none starts unless the user asks.
class TrackerFlows : public QObject {
    Q_OBJECT

public:
    /// Outcomes are shown in `notice`, and dialogs over its window.
    TrackerFlows(Workspace& workspace, Notice& notice);

    /// `message` says why it is asked.
    void askForConnection(const QString& message = {});
    /// The current data set has a link.
    void refreshCurrent();

private:
    void take(const ConnectDialog& dialog, const Document* document);
    void showFailure(const QString& message);
    /// Null once it has been closed.
    const Document* target() const;

    Workspace& m_workspace;
    Notice& m_notice;
    /// The data set that is being refreshed.
    std::weak_ptr<const Document> m_target;
};

} // namespace plateau
