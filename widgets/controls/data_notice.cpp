#include "widgets/controls/data_notice.h"

#include "core/data/series/stray_dates.h"
#include "core/io/layouts/tagging.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/project.h"

namespace plateau {

void DataNotice::display(Notice& notice, Project& project, const std::function<void()>& showData)
{
    const Document* open = project.current();
    const Notice::Action action{tr("Show the Data"), showData};
    if (!open)
        notice.clear();
    else if (!open->reading.problems.empty())
        notice.display(
            Notice::Level::Error,
            tr("The table has %n invalid cell(s).", nullptr, static_cast<int>(open->reading.problems.size())), action);
    else if (open->reading.insufficientData)
        notice.display(Notice::Level::Information, Wording::sentences({*open->reading.insufficientData}), action);
    else
        notice.display(Notice::Level::Warning, Wording::sentences(open->warnings()), remedy(project));
}

Notice::Action DataNotice::remedy(Project& project)
{
    if (!project.current() || project.current()->reading.strayRows.empty())
        return {};
    return {tr("Leave Out Stray Dates"), [&project] {
                Imported edited{withoutStrayDates(project.current()->dataset, project.current()->reading), {}};
                edited.reading = readDataset(edited.dataset);
                project.replace(std::move(edited), tr("Leave Out Stray Dates"));
            }};
}

} // namespace plateau
