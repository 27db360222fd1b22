#pragma once

#include "core/workspace/project.h"

#include <QWidget>

class QMenu;

namespace plateau {

class TableView;

/// The ranking of a covariate model's subsets of activities, and a way to choose one.
class CovariatePicker : public QWidget {
    Q_OBJECT

public:
    explicit CovariatePicker(Project& project, QWidget* parent = nullptr);

    /// `fit` may be null.
    void present(const Fit* fit);

private:
    void listCovariates(QMenu& menu);

    Project& m_project;
    TableView* m_table;
    /// The covariates of the fit on show.
    std::vector<std::string> m_used;
};

} // namespace plateau
