#include "core/io/formats/paging.h"

#include <algorithm>

namespace plateau {

void Paging::add(const Paging& page)
{
    statedTotal = std::max(statedTotal, page.statedTotal);
    continues = continues || page.continues;
    ends = ends || page.ends;
}

std::optional<Text> missingPages(const Paging& paging, int records)
{
    if (paging.statedTotal > records)
        return Text::tr("The export holds %1 of the %2 records that the tracker reported. Open all pages together.")
            .arg(records)
            .arg(paging.statedTotal);
    if (paging.continues && !paging.ends && paging.statedTotal < records)
        return Text::tr("The export stops after %1 records, and says that more pages follow. Open all pages together.")
            .arg(records);
    return std::nullopt;
}

} // namespace plateau
