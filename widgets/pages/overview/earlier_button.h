#pragma once

#include "core/workspace/project.h"

#include <QToolButton>

namespace plateau {

/// A button whose menu ticks the open data sets that the current one's forecast goes by. It hides while there is none
/// to offer.
class EarlierButton : public QToolButton {
    Q_OBJECT

public:
    explicit EarlierButton(Project& project);

private:
    /// The earlier data sets in use, and then the other open data sets that have a series.
    std::vector<EarlierDataset> offered() const;
    void refresh();
    void fillMenu();

    Project& m_project;
};

} // namespace plateau
