#include "core/assessment/plan_assessment.h"

#include "core/planning/bug_outlook.h"

namespace plateau {

bool hasBugsToForecast(const Document& document)
{
    const SeriesReading& reading = document.reading;
    return reading.series && reading.series->calendar
           && (openToday(reading) || (reading.tests && reading.tests->planned()));
}

std::shared_ptr<const BugOutlook> bugOutlookOf(const Readiness& readiness)
{
    if (!readiness.paths)
        return nullptr;
    const ReleaseToday& today = *readiness.today;
    return std::make_shared<const BugOutlook>(readiness.forecast, *readiness.paths, *today.reading.series->calendar,
                                              today.open);
}

ScenarioFindings assessPlan(const Document& document, AssessmentRequest request, const Progress& progress)
{
    request.depth = hasBugsToForecast(document) ? Depth::Forecast : Depth::Verdict;
    // The criteria order the bugs for their random numbers, so the Overview's examples are needed for its very figures.
    request.wantsExamples = true;
    const ReleaseAssessment assessment = assess(document, request, progress);
    return assessment.judged.withBugs(assessment.readiness ? bugOutlookOf(*assessment.readiness) : nullptr);
}

} // namespace plateau
