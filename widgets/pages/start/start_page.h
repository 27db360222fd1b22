#pragma once

#include "core/io/samples.h"

#include <QWidget>

namespace plateau {

/// What the window shows while nothing is open: a drop zone, the samples and recent projects.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

    void setRecentProjects(const QStringList& paths);

signals:
    void projectChosen(const QString& path);
    void openRequested();
    void connectRequested();
    void teamRequested();
    void demonstrationRequested();
    void sampleChosen(const plateau::Sample* sample);

private:
    QWidget* m_recent;
};

} // namespace plateau
