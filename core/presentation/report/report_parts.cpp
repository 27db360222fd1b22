#include "core/presentation/report/report_parts.h"

#include "core/presentation/report/backlog_sections.h"
#include "core/presentation/report/backlog_sheets.h"
#include "core/presentation/report/change_sections.h"
#include "core/presentation/report/data_sections.h"
#include "core/presentation/report/demonstration_sections.h"
#include "core/presentation/report/meeting_sections.h"
#include "core/presentation/report/method_sections.h"
#include "core/presentation/report/model_sections.h"
#include "core/presentation/report/model_sheets.h"
#include "core/presentation/report/plan_sections.h"
#include "core/presentation/report/plan_sheets.h"

namespace plateau {
namespace {

bool always(const ProjectContent& /*content*/)
{
    return true;
}

bool hasSeries(const ProjectContent& content)
{
    return !content.datasets.empty() && content.document().reading.series;
}

bool hasSeveralProducts(const ProjectContent& content)
{
    return content.datasets.size() > 1;
}

bool hasHistory(const ProjectContent& content)
{
    return hasSeries(content) && content.document().dataset.history;
}

bool hasBacklog(const ProjectContent& content)
{
    return !content.datasets.empty() && content.document().reading.bugs && content.document().reading.bugs->isDated
           && isAboutBacklog(content.document());
}

bool hasScenarios(const ProjectContent& content)
{
    return hasSeries(content) && content.document().plansByCost();
}

bool hasTeam(const ProjectContent& content)
{
    return content.teamOnShow() && !objectionTo(*content.teamOnShow());
}

} // namespace

ReportPartInfo infoOf(ReportPart part)
{
    // No default: the compiler names a part that has no case.
    switch (part) {
    case ReportPart::Products:
        return {"products", Text::tr("All products"), hasSeveralProducts, MeetingSections::products};
    case ReportPart::Changes:
        return {"changes", Text::tr("Since last time"), hasHistory, ChangeSections::of, ChangeSections::sheets};
    case ReportPart::Backlog:
        return {"backlog", Text::tr("The backlog: ages, groups and tests"), hasBacklog, BacklogSections::of,
                BacklogSheets::of};
    case ReportPart::Data:
        return {"data", Text::tr("The data and their trend"), hasSeries, DataSections::of, ModelSheets::data};
    case ReportPart::Comparison:
        return {"comparison", Text::tr("Models compared"), hasSeries, ModelSections::compared, ModelSheets::compared};
    case ReportPart::Models:
        return {"models", Text::tr("Each model's charts"), hasSeries, ModelSections::oneByOne, ModelSheets::parameters};
    case ReportPart::Backtest:
        return {"backtest", Text::tr("Backtest"), hasSeries, ModelSections::backtest, ModelSheets::backtest};
    case ReportPart::Demonstration:
        return {"demonstration", Text::tr("Demonstration"), DemonstrationSections::applies, DemonstrationSections::of,
                DemonstrationSections::sheets};
    case ReportPart::Release:
        return {"release", Text::tr("Release scenarios"), hasScenarios, PlanSections::release, PlanSheets::release};
    case ReportPart::Staffing:
        return {"team", Text::tr("Team plan"), hasTeam, PlanSections::team, PlanSheets::team};
    case ReportPart::Methods:
        break;
    }
    return {"methods", Text::tr("Methods and terms"), always, MethodSections::of};
}

std::set<ReportPart> allReportParts()
{
    std::set<ReportPart> parts;
    for (int part = 0; part <= static_cast<int>(ReportPart::Methods); ++part)
        parts.insert(static_cast<ReportPart>(part));
    return parts;
}

QStringList reportPartKeys()
{
    QStringList keys;
    for (const ReportPart part : allReportParts())
        keys += infoOf(part).key;
    return keys;
}

} // namespace plateau
