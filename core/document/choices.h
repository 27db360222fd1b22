#pragma once

#include "core/document/earlier_dataset.h"
#include "core/document/release_terms.h"
#include "core/document/time_axis.h"
#include "core/planning/demonstration_settings.h"
#include "core/planning/release_scenario.h"

namespace plateau {

/// All that the user has chosen about a data set's series. A new setting goes here; if it has a unit of time, into
/// `converted` too; and into core/io/project/choices_json.
struct Choices {
    /// The axis of every time, length and rate below. Absent until the data set has had a series.
    std::optional<TimeAxis> axis = {};

    /// The what-if. Absent until the user chooses; it then follows the data.
    std::optional<double> releaseTime = {};
    std::optional<double> mission = {};
    BacklogWhatIf backlog = {};
    FitWindow window = {};
    /// Where new code came in: the boundaries between phases, rising and above 0.
    std::vector<double> phases = {};
    /// The held parameters, by model id.
    std::map<std::string, HeldValues, std::less<>> held = {};
    /// The activities that the covariate models use. If absent, they take the subset that scores best.
    std::optional<std::vector<std::string>> covariates = {};
    /// The model of a scenario that names none.
    const Model* forecastModel = recommended();
    /// Each keeps its own unit of time.
    std::vector<EarlierDataset> earlier = {};
    /// Empty until the user makes one, or changes the example.
    std::vector<ReleaseScenario> scenarios = {};
    /// The index of the one that is shown and judged by.
    int scenarioOnShow = 0;
    /// In the choices of a release: the product's terms as they were when these were made. Where the scenarios differ
    /// from them, the user has changed them for this release.
    std::optional<ReleaseTerms> inherited = {};
    /// Neither of these passes from the product to a release.
    std::vector<Waiver> waivers = {};
    std::optional<Day> shipped = {};
    DemonstrationSettings demonstration = {};
    std::string notes = {};
    /// Empty for the usual one.
    std::string reportTitle = {};

    /// What was chosen on an axis from which it cannot be converted, each on its own. It is not in use, and comes back
    /// with that axis.
    std::vector<Choices> setAside = {};

    /// The terms of the scenario on show.
    ReleaseTerms terms() const;
    /// Makes a scenario for them if there is none.
    void setTerms(const ReleaseTerms& terms);

    bool operator==(const Choices&) const = default;
};

} // namespace plateau
