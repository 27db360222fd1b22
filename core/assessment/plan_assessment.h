#pragma once

#include "core/assessment/assessment.h"

/// The release plan takes its open and new bugs from the backlog forecast that the Overview shows.
namespace plateau {

/// Whether the data have dates, and either open bugs or a test plan.
bool hasBugsToForecast(const Document& document);

/// The backlog forecast as things stand, without the what-if: a bug that is deferred still escapes. Null if the
/// readiness has no forecast.
std::shared_ptr<const BugOutlook> bugOutlookOf(const Readiness& readiness);

/// The verdict and the plan, with the backlog forecast where the data allow one. It sets the request's depth itself.
ScenarioFindings assessPlan(const Document& document, AssessmentRequest request,
                            const Progress& progress = runToTheEnd);

} // namespace plateau
