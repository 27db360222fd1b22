#include "core/data/table/lexicon.h"

#include <algorithm>

namespace plateau {

void Tags::add(const Tags& more)
{
    for (bool Tags::*tag :
         {&Tags::defect, &Tags::enhancement, &Tags::otherWork, &Tags::rejected, &Tags::closed, &Tags::open,
          &Tags::pullRequest, &Tags::belowError, &Tags::pending, &Tags::notAFix, &Tags::surelyOtherWork})
        this->*tag = this->*tag || more.*tag;
}

bool ValueName::matches(const ValueName& other) const
{
    return folded == other.folded || std::ranges::count(shortForms, other.folded) > 0
           || std::ranges::count(other.shortForms, folded) > 0;
}

} // namespace plateau
