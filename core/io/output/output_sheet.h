#pragma once

#include "core/data/base/timestamp.h"

#include <QStringList>

#include <functional>
#include <variant>
#include <vector>

namespace plateau {

/// A number from 0 to 1 that a spreadsheet shows in percent.
struct Share {
    double value = 0;
};

/// What a cell of a workbook holds. Text is only ever text.
struct SheetCell {
    SheetCell() = default;
    SheetCell(QString text) : value(std::move(text)) {}
    SheetCell(const char* text) = delete;
    SheetCell(bool truth) : value(truth) {}
    SheetCell(DateTime stamp) : value(stamp) {}
    SheetCell(Share share) : value(share) {}
    template <typename Number>
    requires std::is_arithmetic_v<Number> SheetCell(Number number) : value(static_cast<double>(number)) {}
    template <typename Value>
    SheetCell(const std::optional<Value>& maybe) : SheetCell(maybe ? SheetCell(*maybe) : SheetCell())
    {}

    std::variant<std::monostate, QString, double, Share, DateTime, bool> value;
};

using SheetRow = std::vector<SheetCell>;

/// A table for a workbook. Its rows are made as they are written, since there may be millions.
struct OutputSheet {
    QString name;
    /// Empty for a table without a header.
    QStringList header;
    std::size_t rowCount = 0;
    std::function<SheetRow(std::size_t)> rowAt;

    static OutputSheet of(QString name, QStringList header, std::vector<SheetRow> rows)
    {
        const std::size_t count = rows.size();
        return {std::move(name), std::move(header), count,
                [rows = std::move(rows)](std::size_t index) { return rows[index]; }};
    }
};

} // namespace plateau
