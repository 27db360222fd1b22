#pragma once

#include "core/forecast/backtest.h"

#include <QCoreApplication>

namespace plateau {

struct BacktestColumn {
    /// Its name in JSON.
    QString key;
    QString header;
    QString meaning;
    std::function<std::optional<double>(const Backtest&)> value;
    std::function<QString(std::optional<double>)> format;
};

/// The scores of a backtest, in the window and the terminal.
class BacktestColumns {
    Q_DECLARE_TR_FUNCTIONS(BacktestColumns)

public:
    /// The error comes first.
    static std::vector<BacktestColumn> all();
    static QString tooLittleData();
    /// How the models were tested, and which did best. They come best first.
    static QString verdict(const std::vector<ModelBacktest>& entries);
};

} // namespace plateau
