#pragma once

#include "core/forecast/catalogue.h"
#include "core/planning/readiness/criterion.h"

namespace plateau {

struct Costs {
    double fixInTest = 0;
    double fixInField = 0;
    double perEffort = 0;
    double perTime = 0;

    bool operator==(const Costs&) const = default;
};

/// A tool or technique that finds an extra fraction `gain` of the faults, and costs
/// fixed + perEffort (the effort since its start)^exponent.
struct Tool {
    double gain = 0;
    /// By default the tool starts now.
    std::optional<double> start = {};
    double fixed = 0;
    double perEffort = 0;
    double exponent = 1;
    /// If not, it is only being weighed up, and the plan does without it.
    bool isUsed = true;

    bool operator==(const Tool&) const = default;
};

enum class Goal { FoundFraction, Remaining, Intensity, Mtbf, Reliability };
inline constexpr std::array allGoals{Goal::FoundFraction, Goal::Remaining, Goal::Intensity, Goal::Mtbf,
                                     Goal::Reliability};

/// What an activity costs and allows, in one period.
struct CovariateTerms {
    std::string name;
    double unitCost = 1;
    /// By default the cap is the most that any period has had, since the effect beyond that is a guess.
    std::optional<double> cap = {};
    /// Takes the place of its share of the budget.
    std::optional<double> planned = {};

    bool operator==(const CovariateTerms&) const = default;
};

struct EffortPlan {
    /// The budget for each period. By default it is what the usual activity costs.
    std::optional<double> budget = {};
    std::vector<CovariateTerms> activities = {};

    bool operator==(const EffortPlan&) const = default;
};

/// The terms on which a release is planned. Times are the series' own.
struct ReleaseScenario {
    std::string name = {};
    /// Null for the data set's forecast model.
    const Model* model = nullptr;
    HeldValues parameters = {};
    /// By default this is the end of the data, or 0 without any.
    std::optional<double> now = {};
    /// The time by which failures no longer matter, counted from the start of testing.
    std::optional<double> lifetime = {};
    std::string currency = {};
    Costs cost = {};
    std::optional<Tool> tool = {};
    /// Every target must be met.
    std::map<Goal, double> targets = {};
    std::optional<double> mission = {};
    /// Only a covariate model follows the planned effort.
    std::optional<EffortPlan> effort = {};
    /// The least chance with which the targets must be met.
    double confidence = 0.5;
    /// The user has set no target, and an example follows the data. It gives no verdict and no recommended date.
    bool hasExampleTarget = false;
    /// Every criterion must hold.
    std::vector<Criterion> criteria = {};

    bool hasOwnTarget() const { return !hasExampleTarget && !targets.empty(); }
    bool hasCosts() const { return cost != Costs(); }
    /// Whether the user has given anything that a recommended date could rest on.
    bool hasTerms() const { return hasCosts() || hasOwnTarget(); }
    /// Whether a target counts the faults left, and so needs a total.
    bool needsTotal() const { return targets.contains(Goal::FoundFraction) || targets.contains(Goal::Remaining); }

    /// The parameters of another model go with it.
    void chooseModel(const Model* chosen);

    bool operator==(const ReleaseScenario&) const = default;
};

/// What a data set starts with: no costs, and an example target, whose value `withExamples` gives.
ReleaseScenario newScenario();

/// The scenario with its example target, if it has one, on the scale of the series.
ReleaseScenario withExamples(ReleaseScenario scenario, const Series& series);

/// The scenario to keep when the user has made `edited` out of `shown`. An example that they have changed is their own.
ReleaseScenario afterEdit(const ReleaseScenario& shown, ReleaseScenario edited);

/// A round intensity, about a tenth of the mean so far.
double exampleTarget(const Series& series);

/// If the options hold every parameter of the model, that curve, and `series` may be null. Otherwise its fit.
std::optional<Fit> fitOrGiven(const Model& model, const Series* series, const FitOptions& options,
                              const Progress& progress);

} // namespace plateau
