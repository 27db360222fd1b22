#pragma once

#include "core/data/base/text.h"

#include <optional>

namespace plateau {

/// What the pages of a tracker's export say about the whole.
struct Paging {
    /// The number of records that the tracker has for the query; 0 if no page says.
    std::int64_t statedTotal = 0;
    /// Whether some page says that another follows it.
    bool continues = false;
    /// Whether some page is the last.
    bool ends = false;

    void add(const Paging& page);
};

/// Whether exports are often cut off at just this many records.
constexpr bool isUsualRowCap(int records)
{
    return records == 500 || records == 1000 || records == 10'000;
}

/// A warning if these are not all the records. `records` counts each once, before any rule leaves some out.
std::optional<Text> missingPages(const Paging& paging, int records);

} // namespace plateau
