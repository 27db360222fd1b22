#pragma once

#include "core/data/table/import_settings.h"

namespace plateau {

/// A number as people write it (1.234,5 or 1 234.5 or 1.5D+02) in the plain form of `parseNumber`.
/// Absent if it is no number in that style; thousands marks must stand at every third digit.
std::optional<std::string> toPlainNumber(std::string_view cell, DecimalMark mark);

bool isNumberInSomeStyle(std::string_view cell);

/// Settles a file's decimal mark from all of its numbers.
class DecimalMarkVote {
public:
    void add(std::string_view cell);
    DecimalMark winner(Separator separator) const;
    /// A cell such as 1,234 that reads either way, if nothing else in the file settles it.
    std::optional<std::string> doubt(Separator separator) const;

private:
    int m_onlyPoint = 0;
    int m_onlyComma = 0;
    int m_largeWhole = 0;
    std::string m_either;
};

} // namespace plateau
