#pragma once

#include "widgets/controls/notice.h"

#include <QCoreApplication>

namespace plateau {

class Project;

/// What a page of results says about the data behind them.
class DataNotice {
    Q_DECLARE_TR_FUNCTIONS(DataNotice)

public:
    /// Why the current data set has no series, or else its warnings.
    static void display(Notice& notice, Project& project, const std::function<void()>& showData);
    /// What one click can do about those warnings; nameless if nothing.
    static Notice::Action remedy(Project& project);
};

} // namespace plateau
