#pragma once

#include "core/data/table/dataset.h"
#include "core/io/formats/paging.h"

#include <QByteArray>

namespace plateau {

/// The bytes of a file, or of a member of an archive.
struct Content {
    std::string name;
    QByteArray bytes;
};

/// Json stands for any records with named fields, those of XML too.
enum class SheetFormat { Text, Workbook, Json, Log };

/// Cells as a file holds them, trimmed but not yet understood.
struct Sheet {
    /// Empty unless it is one of a workbook's.
    std::string name;
    Table cells;
    SheetFormat format = SheetFormat::Text;
    /// Only a text file has an encoding.
    std::string encoding = {};
    Separator separator = Separator::None;
    std::vector<Text> warnings = {};
    std::vector<LeftOut> leftOut = {};
    /// Whether the reader itself wrote row 0, as the header.
    bool hasOwnHeader = false;
    /// Whether its workbook hides it.
    bool isHidden = false;
    Paging paging = {};
};

/// Makes a list of one sheet, without the copy that a list in braces would make.
inline std::vector<Sheet> onlySheet(Sheet sheet)
{
    std::vector<Sheet> sheets;
    sheets.push_back(std::move(sheet));
    return sheets;
}

inline constexpr int mostRows = 2'000'000;
/// The largest size of a file, or of all that an archive unpacks to.
inline constexpr qint64 mostBytes = qint64(1) << 30;
inline constexpr int mostColumns = 16'384;

/// Throws a Refusal if the table would pass a limit.
void appendWithinLimits(Table& table, const Row& cells, int sourceLine);
void appendViewsWithinLimits(Table& table, std::span<const std::string_view> cells, int sourceLine);
/// Throws a Refusal if `bytes` is over `mostBytes`.
void checkSize(quint64 bytes);

} // namespace plateau
