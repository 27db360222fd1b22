#include "widgets/controls/data_notice.h"

#include "core/data/series/stray_dates.h"
#include "core/io/layouts/tagging.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/project.h"

namespace plateau {

void DataNotice::display(Notice& notice, Project& project, const std::function<void()>& showData)
{
    const Document* document = project.current();
    const Notice::Action action{tr("Show the Data"), showData};
    if (!document)
        notice.clear();
    else if (!document->reading.problems.empty())
        notice.display(
            Notice::Level::Error,
            tr("The table has %n invalid cell(s).", nullptr, static_cast<int>(document->reading.problems.size())),
            action);
    else if (document->reading.insufficientData)
        notice.display(Notice::Level::Information, Wording::sentences({*document->reading.insufficientData}), action);
    else
        notice.display(Notice::Level::Warning, Wording::sentences(document->warnings()), remedy(project));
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
