#include "core/fitting/covariates.h"

#include "core/data/base/parallel.h"
#include "core/fitting/bootstrap.h"
#include "core/fitting/estimation.h"
#include "core/fitting/goodness.h"

#include <dlib/optimization.h>

#include <algorithm>
#include <limits>
#include <utility>

namespace plateau {
namespace {

using Place = dlib::matrix<double, 0, 1>;

constexpr std::array<std::string_view, mostCovariates> betaNames{"beta1", "beta2", "beta3", "beta4", "beta5", "beta6"};
/// The bound on ln (b / (1 - b)), and on each beta times the largest value of its covariate.
constexpr double edge = 30;

/// The model with all of a series' covariates. The best a has a closed form, so only b and the betas are searched.
class CovariateProblem {
public:
    CovariateProblem(Hazard hazard, const Series& series, const FitOptions& options)
        : m_hazard(hazard),
          m_series(series),
          m_method(options.method),
          m_failures(static_cast<double>(series.failures()))
    {
        if (const auto a = options.held.find("a"); a != options.held.end())
            m_heldA = a->second;
        if (const auto b = options.held.find("b"); b != options.held.end())
            m_heldB = b->second;
        for (const Covariate& covariate : series.covariates)
            m_scales.push_back(std::max(std::ranges::max(covariate.values), -std::ranges::min(covariate.values)));
    }

    Place descendFrom(Place x) const
    {
        const auto cost = [this](const Place& at) { return evaluate(at).cost; };
        dlib::find_min_box_constrained(dlib::bfgs_search_strategy(), dlib::objective_delta_stop_strategy(1e-11, 300),
                                       cost, dlib::derivative(cost, 1e-5), x, -edge, edge);
        return x;
    }

    /// From baselines under which the data's periods find few, most, and nearly all of the faults.
    Place best() const
    {
        std::optional<Place> best;
        for (const double exposure : {0.2, 1.5, 4.0}) {
            Place x = dlib::zeros_matrix<double>(std::ssize(m_scales) + 1, 1);
            const auto miss = [&](double logit) {
                return std::abs(std::log(-logBaseline(m_hazard, 1 / (1 + std::exp(-logit)), 1.0 * m_series.times.size())
                                         / exposure));
            };
            for (int half = -40; half <= 40; ++half)
                x(0) = miss(half / 2.0) < miss(x(0)) ? half / 2.0 : x(0);
            x = descendFrom(x);
            if (!best || evaluate(x).cost < evaluate(*best).cost)
                best = x;
        }
        return *best;
    }

    Fit fitAt(const Place& x) const
    {
        const Evaluation result = evaluate(x);
        const std::vector<Parameter> own = covariateParameters();
        Fit fit;
        fit.method = m_method;
        fit.status = FitStatus::Ok;
        fit.parameters = {{own[0].name, result.a, own[0].meaning, m_heldA.has_value()},
                          {own[1].name, bAt(x), own[1].meaning, m_heldB.has_value()}};
        const std::vector<double> betas = betasAt(x);
        for (std::size_t k = 0; k < betas.size(); ++k)
            fit.parameters.push_back(
                {betaNames.at(k), betas[k],
                 Text::tr("effect of one unit of “%1”").arg(excerpt(m_series.covariates[k].name))});
        fit.curve = fit.activities =
            std::make_shared<const CovariateCurve>(m_hazard, result.a, bAt(x), betas, m_series);
        if (m_method == FitMethod::MaximumLikelihood) {
            fit.logLikelihood = -result.cost;
            for (const std::int64_t count : m_series.counts)
                *fit.logLikelihood -= logGamma(count + 1.0);
        }
        if ((m_heldA || !withholdRunawayTotal(fit, m_series)) && dlib::max(dlib::abs(x)) > edge - 1) {
            fit.status = FitStatus::Limit;
            fit.notes.push_back(
                Text::tr("The effect of an activity ran to the edge of its range: the data do not settle it."));
        }
        return assessed(std::move(fit), m_series);
    }

private:
    struct Evaluation {
        double cost;
        double a;
    };

    double bAt(const Place& x) const { return m_heldB.value_or(1 / (1 + std::exp(-x(0)))); }

    std::vector<double> betasAt(const Place& x) const
    {
        std::vector<double> betas(m_scales.size());
        for (std::size_t k = 0; k < betas.size(); ++k)
            betas[k] = x(static_cast<long>(k) + 1) / m_scales[k];
        return betas;
    }

    /// Always finite, as dlib demands.
    Evaluation evaluate(const Place& x) const
    {
        const double b = bAt(x);
        const std::vector<double> betas = betasAt(x);
        struct {
            double logSurvival = 0, baseline = 0, found = 0, logShares = 0, cross = 0, square = 0, data = 0;
        } sum;
        for (std::size_t i = 0; i < m_series.counts.size(); ++i) {
            double exponent = 0;
            for (std::size_t k = 0; k < betas.size(); ++k)
                exponent += betas[k] * m_series.covariates[k].values[i];
            const double baseline = logBaseline(m_hazard, b, i + 1.0);
            const double loss = std::exp(exponent) * std::min(baseline - std::exchange(sum.baseline, baseline), -1e-30);
            sum.logShares += m_series.counts[i] * (sum.logSurvival + std::log(-std::expm1(loss)));
            sum.logSurvival += loss;
            sum.found += m_series.counts[i];
            const double share = -std::expm1(sum.logSurvival);
            sum.cross += share * sum.found;
            sum.square += share * share;
            sum.data += sum.found * sum.found;
        }
        const double share = -std::expm1(sum.logSurvival);
        const bool byLikelihood = m_method == FitMethod::MaximumLikelihood;
        const double a = m_heldA.value_or(
            std::min(byLikelihood ? m_failures / share : sum.cross / sum.square, largestTotalPerFailure * m_failures));
        const double sse = std::max(sum.data - a * (2 * sum.cross - a * sum.square), 1e-12 * sum.data);
        const double cost = byLikelihood ? a * share - m_failures * std::log(a) - sum.logShares
                                         : 0.5 * m_series.counts.size() * std::log(sse);
        return {cost < 1e50 ? cost : 1e50, a};
    }

    Hazard m_hazard;
    const Series& m_series;
    FitMethod m_method;
    double m_failures;
    std::optional<double> m_heldA;
    std::optional<double> m_heldB;
    std::vector<double> m_scales;
};

/// A fit with some of the covariates.
struct Trial {
    Series series;
    Place at;
    Fit fit;

    double score() const { return fit.measures.aic.value_or(fit.measures.aicLse.value_or(1e50)); }
};

bool varies(const Covariate& covariate)
{
    return std::ranges::min(covariate.values) < std::ranges::max(covariate.values);
}

/// The covariates that the options name, or else all that vary; or the reason why there are none to use.
std::variant<Text, std::vector<Covariate>> covariatesToUse(const Series& series, const FitOptions& options)
{
    const Text missing = Text::tr("Needs failures by period, and beside them columns of the testing done, such as "
                                  "“test hours” or “reviews”. These data have none.");
    if (series.kind != SeriesKind::Counts)
        return missing;
    std::vector<Covariate> chosen;
    if (!options.covariates) {
        std::ranges::copy_if(series.covariates, std::back_inserter(chosen), varies);
        if (chosen.empty())
            return missing;
        return chosen;
    }
    for (const std::string& name : *options.covariates) {
        const auto found = std::ranges::find_if(
            series.covariates, [&](const Covariate& each) { return equalButForCase(each.name, name); });
        if (found == series.covariates.end() || !varies(*found))
            return Text::tr("Needs a column “%1” of numbers that vary, and the data have none.").arg(excerpt(name));
        chosen.push_back(*found);
    }
    return chosen;
}

/// Best first: every subset that the periods can bear, or only the whole if the options name it.
std::vector<Trial> trialsOf(Hazard hazard, const Series& series, const std::vector<Covariate>& columns,
                            const FitOptions& options, const Progress& progress)
{
    const unsigned count = 1U << columns.size();
    std::vector<Trial> trials;
    for (unsigned mask = options.covariates ? count - 1 : 0;
         mask < count && progress(1.0 * mask / count) == Proceed::Continue; ++mask) {
        Trial trial{Series::ofCounts(series.times, series.counts), {}, {}};
        for (std::size_t k = 0; k < columns.size(); ++k) {
            if ((mask >> k & 1U) != 0)
                trial.series.covariates.push_back(columns[k]);
        }
        if (trial.series.covariates.size() + 3 > series.times.size())
            continue;
        const CovariateProblem problem(hazard, trial.series, options);
        trial.at = problem.best();
        trial.fit = problem.fitAt(trial.at);
        trials.push_back(std::move(trial));
    }
    std::ranges::stable_sort(trials, {}, &Trial::score);
    return trials;
}

Replica replicaOf(const Fit& fit)
{
    constexpr double infinity = std::numeric_limits<double>::infinity();
    Replica replica{{}, fit.remaining.value_or(infinity), fit.curve};
    std::ranges::transform(fit.parameters, std::back_inserter(replica.parameters), &Estimate::value);
    replica.parameters[0] = fit.total.value_or(infinity);
    return replica;
}

void testTrial(Fit& fit, Hazard hazard, const Trial& trial, const FitOptions& options, const Progress& progress)
{
    std::vector<Parameter> parameters = covariateParameters();
    parameters.resize(fit.parameters.size(), {"beta", {}, Dimension::None, Domain::Real});
    const auto refit = [&](const Series& sample, const Progress&) {
        const CovariateProblem problem(hazard, sample, options);
        return std::optional(FittedProcess{problem.fitAt(problem.descendFrom(trial.at)).curve});
    };
    addTestOfFit(fit, trial.series, {trial.series, refit, parameters, fit.freeParameters(), options.seed}, progress);
}

enum class AfterFitting { Stop, Test };

std::optional<Fit> fitBestSubset(Hazard hazard, const Series& series, const FitOptions& options, AfterFitting after,
                                 const Progress& progress)
{
    const auto refuse = [&options](Text reason) {
        return Fit::without(options.method, FitStatus::NotApplicable, std::move(reason));
    };
    auto chosen = covariatesToUse(series, options);
    if (const Text* reason = std::get_if<Text>(&chosen))
        return refuse(*reason);
    if (const std::optional<Text> reason = objectionToHeld(covariateParameters(), options.held))
        return refuse(*reason);
    auto& columns = std::get<std::vector<Covariate>>(chosen);
    const std::size_t offered = columns.size();
    columns.resize(std::min(offered, mostCovariates));

    const std::vector<Trial> trials = trialsOf(hazard, series, columns, options, partOf(progress, 0, 0.3));
    if (progress(0.3) == Proceed::Stop)
        return std::nullopt;
    if (trials.empty())
        return refuse(tooFewPeriods(options.covariates ? std::ssize(columns) + 3 : 3, std::ssize(series.times)));
    const Trial& best = trials.front();
    Fit fit = best.fit;
    for (const Trial& trial : trials) {
        fit.subsets.push_back({{}, trial.score(), trial.fit.total});
        std::ranges::transform(trial.series.covariates, std::back_inserter(fit.subsets.back().covariates),
                               &Covariate::name);
    }
    if (offered > mostCovariates)
        fit.notes.push_back(
            Text::tr("Only the first %1 of the %2 columns were tried.").arg(mostCovariates).arg(offered));
    if (options.intervalLevel) {
        const auto refit = [&](const Series& other, const Progress&) {
            const CovariateProblem problem(hazard, other, options);
            return replicaOf(problem.fitAt(problem.descendFrom(best.at)));
        };
        fit.intervals = bootstrap(fit, best.series, options, refit, partOf(progress, 0.3, 0.7));
    }
    if (after == AfterFitting::Test)
        testTrial(fit, hazard, best, options, partOf(progress, 0.7, 1));
    return progress(1) == Proceed::Stop ? std::nullopt : std::optional(std::move(fit));
}

} // namespace

std::vector<Parameter> covariateParameters()
{
    return {{"a", Text::tr("faults in all, found or not")},
            {"b", Text::tr("sets the share found in a period without any activity"), Dimension::None, Domain::Share}};
}

std::optional<Fit> estimateWithCovariates(Hazard hazard, const Series& series, const FitOptions& options,
                                          const Progress& progress)
{
    return fitBestSubset(hazard, series, options, AfterFitting::Stop, progress);
}

std::optional<Fit> estimateAndTestWithCovariates(Hazard hazard, const Series& series, const FitOptions& options,
                                                 const Progress& progress)
{
    return fitBestSubset(hazard, series, options, AfterFitting::Test, progress);
}

} // namespace plateau
