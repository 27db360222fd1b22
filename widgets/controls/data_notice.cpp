#include "widgets/controls/data_notice.h"

#include "core/presentation/wording/wording.h"
#include "widgets/controls/notice.h"

namespace plateau {

void DataNotice::display(Notice& notice, const Document* open, const std::function<void()>& showData)
{
    const Notice::Action action{tr("Show the Data"), showData};
    if (!open)
        notice.clear();
    else if (!open->reading.problems.empty())
        notice.display(
            Notice::Level::Error,
            tr("The table has %n invalid cell(s).", nullptr, static_cast<int>(open->reading.problems.size())), action);
    else if (open->reading.shortage)
        notice.display(Notice::Level::Information, Wording::sentences({*open->reading.shortage}), action);
    else
        notice.display(Notice::Level::Warning, Wording::sentences(open->warnings()));
}

} // namespace plateau
