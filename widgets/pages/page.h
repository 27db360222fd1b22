#pragma once

#include "core/workspace/workspace.h"

#include <QWidget>

namespace plateau {

class TaskQueue;

/// What the window gives every page.
struct PageContext {
    Workspace& workspace;
    TaskQueue& queue;
    /// The actions for a page's row of buttons: the preview and the export of the report, and the actions on the data
    /// set's file.
    QList<QAction*> reportActions;
    QList<QAction*> fileActions;
};

/// The example that a page shows is printed only by someone who is looking at it.
enum class PageExample { None, Release, Staffing };

/// A tab of the window. A new one is a class with a constructor from a PageContext, and a line in `makePages`.
class Page : public QWidget {
    Q_OBJECT

public:
    virtual QString title() const = 0;
    /// The file in `docs/` that explains the page.
    virtual QString manualPage() const = 0;
    virtual bool needsDataset() const { return true; }
    /// If so, the sidebar lists the models.
    virtual bool comparesModels() const { return false; }
    virtual PageExample example() const { return PageExample::None; }

signals:
    void dataRequested();
};

/// Makes the pages in the order of the tabs. The caller owns them.
std::vector<Page*> makePages(const PageContext& context);

} // namespace plateau
