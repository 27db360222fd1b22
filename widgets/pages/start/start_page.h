#pragma once

#include "core/io/paper_examples.h"

#include <QWidget>

class QMenu;

namespace plateau {

/// What the window shows while nothing is open: a drop zone, the samples, the papers' examples and recent projects.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

    void setRecentProjects(const QStringList& paths);
    /// Offers these ways to begin an empty table.
    void setTableActions(const QList<QAction*>& actions);

signals:
    void projectChosen(const QString& path);
    void openRequested();
    void connectRequested();
    void teamRequested();
    void demonstrationRequested();
    void sampleChosen(const plateau::Sample* sample);
    void exampleChosen(const plateau::PaperExample* example);

private:
    QWidget* makeDropZone();
    QLayout* makeOffers();

    QMenu* m_tables;
    QWidget* m_recent;
};

} // namespace plateau
