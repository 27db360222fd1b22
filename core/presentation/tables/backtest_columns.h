#pragma once

#include "core/forecast/backtest.h"

#include <QCoreApplication>

namespace plateau {

struct BacktestColumn {
    /// The column's name in JSON.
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
    /// Which model did best, and how the recommended forecast did. The entries are from `bestFirst`. Empty if none is
    /// scored.
    static QString finding(const std::vector<ModelBacktest>& entries);
    /// How the models were scored, and what flatters the result.
    static QString method(const std::vector<ModelBacktest>& entries, const Series& series);
};

} // namespace plateau
