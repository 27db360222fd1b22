#pragma once

#include "core/io/project/project_content.h"

#include <QCoreApplication>

namespace plateau {

class Notice;

/// What a page of results says about the data behind them.
class DataNotice {
    Q_DECLARE_TR_FUNCTIONS(DataNotice)

public:
    /// Why there is no series, or else the warnings. `open` may be null.
    static void display(Notice& notice, const Document* open, const std::function<void()>& showData);
};

} // namespace plateau
