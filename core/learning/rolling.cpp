#include "core/learning/rolling.h"

#include "core/data/series/slices.h"
#include "core/models/rate_curve.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace plateau {
namespace {

/// A longer series is grouped, which also calms its noise.
constexpr std::size_t mostSteps = 48;
/// The roll ends after this many times the time observed, and the rate then stays.
constexpr double rolledTimes = 4;
/// Fed its own answers, a regression can run away. The rate stays above this multiple of its level at the end.
constexpr double lowestRate = 1e-3;
/// And below this one, times any rise that the data show.
constexpr double highestRate = 1.25;

/// The run of values, in steps that each hold one span of time (counts) or one number of failures (times).
struct Steps {
    bool areGaps = false;
    /// The length of that span, or that number.
    double size = 1;
    Vector values = {};
    Vector starts = {};
    double end = 0;

    /// Turns a value into a rate, and back.
    double flipped(double value) const { return areGaps ? 1 / value : value; }

    void append(double value)
    {
        values.push_back(value);
        starts.push_back(end);
        end += areGaps ? size * value : size;
    }
};

Steps stepsOf(const Series& series)
{
    const std::size_t count = std::min(series.times.size(), mostSteps);
    const auto failures = static_cast<double>(series.failures());
    // No value may be 0, since others are divided by their means.
    constexpr double least = 0.02;
    if (series.kind == SeriesKind::Counts) {
        Steps steps{false, series.end / count};
        for (const double found : failuresPerSlice(series, series.end, count))
            steps.append(std::max(found, least * std::min(failures / count, 2.0)) / steps.size);
        return steps;
    }
    // Quiet time at the end lengthens the last gap.
    Steps steps{true, failures / count};
    for (std::size_t i = 1; i <= count; ++i) {
        const double end = i == count ? series.end : series.times[i * series.times.size() / count - 1];
        steps.append(std::max(end - steps.end, least * series.end / count) / steps.size);
    }
    return steps;
}

/// Describes any step by those before it.
class Features {
public:
    Features(const Learner& learner, const Steps& observed)
        : m_learner(learner),
          m_window(std::max<std::size_t>(observed.values.size() / 4, 4)),
          m_usualRate(observed.flipped(meanBefore(observed, observed.values.size(), observed.values.size())))
    {}

    double level(const Steps& steps, std::size_t step) const
    {
        if (!m_learner.guide)
            return meanBefore(steps, step, m_window);
        const double rate = m_learner.guide->intensity(step < steps.starts.size() ? steps.starts[step] : steps.end);
        return steps.flipped(std::isfinite(rate) ? std::clamp(rate, 1e-3 * m_usualRate, 1e3 * m_usualRate)
                                                 : m_usualRate);
    }

    Vector input(const Steps& steps, std::size_t step) const
    {
        const double reference = level(steps, step);
        Vector values;
        values.reserve(m_learner.lags + 1);
        for (std::size_t lag = 1; lag <= m_learner.lags; ++lag)
            values.push_back(lag <= step ? relative(steps.values[step - lag], reference) : 0);
        values.push_back(std::clamp(std::log(reference / meanBefore(steps, step, step)), -2.0, 2.0));
        return values;
    }

    Examples examples(const Steps& steps, std::size_t end) const
    {
        Examples all;
        for (std::size_t step = firstExample; step < end; ++step) {
            all.inputs.push_back(input(steps, step));
            all.targets.push_back(relative(steps.values[step], level(steps, step)));
        }
        return all;
    }

    double recentRate(const Steps& steps) const
    {
        return steps.flipped(meanBefore(steps, steps.values.size(), m_window));
    }

    /// How fast ln(rate) has been rising, per unit of time: the lesser of the last two changes from one window to
    /// the next, so that a single burst is no rise. 0 if either is a fall.
    double recentRise(const Steps& steps) const
    {
        const std::size_t count = steps.values.size();
        const std::size_t window = std::min(m_window, count / 3);
        const auto logRate = [&](std::size_t back) {
            return std::log(steps.flipped(meanBefore(steps, count - back * window, window)));
        };
        const double change = std::min(logRate(0) - logRate(1), logRate(1) - logRate(2));
        return std::max(change, 0.0) / ((steps.end - steps.starts[count - 2 * window]) / 2);
    }

    static constexpr std::size_t firstExample = 3;

private:
    /// One burst must not decide the whole fit.
    static double relative(double value, double level) { return std::min(value / level, 3.0) - 1; }

    static double meanBefore(const Steps& steps, std::size_t step, std::size_t window)
    {
        const auto count = static_cast<std::ptrdiff_t>(std::min(window, step));
        const auto end = steps.values.begin() + static_cast<std::ptrdiff_t>(step);
        return std::accumulate(end - count, end, 0.0) / count;
    }

    const Learner& m_learner;
    std::size_t m_window;
    double m_usualRate;
};

/// A regression knows nothing beyond the inputs that it has seen.
class SeenInputs {
public:
    explicit SeenInputs(const Examples& examples) : m_lowest(examples.inputs.front()), m_highest(m_lowest)
    {
        for (const Vector& input : examples.inputs) {
            std::ranges::transform(m_lowest, input, m_lowest.begin(), std::ranges::min);
            std::ranges::transform(m_highest, input, m_highest.begin(), std::ranges::max);
        }
    }

    Vector nearest(Vector input) const
    {
        for (std::size_t j = 0; j < input.size(); ++j)
            input[j] = std::clamp(input[j], m_lowest[j], m_highest[j]);
        return input;
    }

private:
    Vector m_lowest;
    Vector m_highest;
};

/// About 1 + answer, but easing off towards 0.3 and 3.
double factorOf(double answer)
{
    const double reach = answer < 0 ? 0.7 : 2;
    return 1 + reach * std::tanh(answer / reach);
}

/// Trains on all but the last fifth, and finds there the factor on its answers with the least squared error. It is
/// kept from 0, since so short a tail can only say so much.
double trustIn(const Learner& learner, const Features& features, const Steps& steps, const Progress& progress)
{
    const Examples all = features.examples(steps, steps.values.size());
    const Examples head = features.examples(steps, steps.values.size() * 4 / 5);
    const Predictor predictor = learner.train(head, progress);
    double agreement = 0;
    double power = 1e-12;
    for (std::size_t i = head.size(); i < all.size(); ++i) {
        const double answer = predictor.predict(all.inputs[i]);
        agreement += answer * all.targets[i];
        power += answer * answer;
    }
    return std::clamp(agreement / power, 0.4, 1.0);
}

/// `ahead` is a share of the time observed.
Text noteOnBoundFrom(double ahead, bool isCeiling)
{
    const Text note = isCeiling
                          ? Text::tr("Further ahead than %1% of the time observed, the rate is capped, because the "
                                     "model would have it rise faster than the data have.")
                          : Text::tr("Further ahead than %1% of the time observed, the rate is held at a floor, "
                                     "because the model would have it fall below a thousandth of the recent one.");
    return note.arg(std::lround(100 * ahead));
}

} // namespace

std::optional<Fit> learn(const Learner& learner, const Series& series, const FitOptions& options,
                         const Progress& progress)
{
    if (series.times.size() < fewestStepsToLearn)
        return Fit::without(
            options.method, FitStatus::NotApplicable,
            Text::tr("It needs at least %1 periods or failure times to learn from.").arg(fewestStepsToLearn));
    Steps steps = stepsOf(series);
    const std::size_t observed = steps.values.size();
    const Features features(learner, steps);
    const double trust = trustIn(learner, features, steps, [&](double part) { return progress(part / 2); });
    const Examples examples = features.examples(steps, observed);
    const Predictor predictor = learner.train(examples, [&](double part) { return progress(0.5 + part / 2); });
    if (progress(1) == Proceed::Stop)
        return std::nullopt;
    const SeenInputs seen(examples);
    const auto rateAt = [&](std::size_t step) {
        const double factor = factorOf(trust * predictor.predict(seen.nearest(features.input(steps, step))));
        return steps.flipped(factor * features.level(steps, step));
    };

    // The steps' own clock can run a little over, where a gap of 0 was widened.
    const double toSeries = series.end / steps.end;
    std::vector<Point> past{{0, rateAt(Features::firstExample)}};
    for (std::size_t step = Features::firstExample; step < observed; ++step)
        past.push_back({toSeries * steps.starts[step], rateAt(step)});
    const double recent = features.recentRate(steps);
    const double rise = features.recentRise(steps);
    const double now = steps.end;
    std::vector<Point> future;
    std::optional<Text> noteOnBound;
    while (steps.end < rolledTimes * now && future.size() < 40 * mostSteps) {
        const double ahead = steps.end - now;
        // A rise may go on for as long again as the data have run; the level lags it by about a quarter of that.
        const double ceiling = highestRate * recent * std::exp(std::min(rise * (now / 4 + std::min(ahead, now)), 10.0));
        const double answer = rateAt(steps.values.size());
        const double rate = std::clamp(answer, lowestRate * recent, ceiling);
        if (rate != answer && !noteOnBound)
            noteOnBound = noteOnBoundFrom(ahead / now, rate < answer);
        future.push_back({series.end + ahead, rate});
        steps.append(steps.flipped(rate));
    }
    past.push_back(future.front());

    Fit fit;
    fit.method = options.method;
    fit.status = FitStatus::Ok;
    if (noteOnBound)
        fit.notes.push_back(*noteOnBound);
    fit.curve = rateCurve(series, std::move(past), future, Beyond::LastRate);
    fit.derived = {
        {"trust", trust, Text::tr("how far its answers are followed, as judged on the last fifth of the data")}};
    fit.derived.insert(fit.derived.end(), predictor.rules.begin(), predictor.rules.end());
    return unranked(assessed(std::move(fit), series, options.assessment));
}

} // namespace plateau
