#include "core/planning/team/simulation.h"

#include "core/data/base/number.h"
#include "core/data/base/parallel.h"
#include "core/planning/team/simulator.h"

#include <array>
#include <cmath>
#include <mutex>
#include <numeric>

namespace plateau {
namespace {

/// The runs are dealt into this many stripes, whatever the number of threads.
constexpr std::size_t stripes = 16;
constexpr int mostRunsInBands = 1000;
constexpr std::size_t mostTimesInBands = 200;

enum Event : std::size_t { Found, Fixed, Introduced, Started, EventCount };

/// Counts events by the first time of the grid that they precede. Whole numbers add up alike in any order.
class Tally {
public:
    explicit Tally(const TimeGrid& grid) : m_first(grid.first), m_perStep(1 / grid.step), m_bins(grid.count) {}

    void found(double t) { ++binOf(t)[Found]; }
    void started(double t) { ++binOf(t)[Started]; }
    void fixed(double t, bool addsFault)
    {
        Bin& bin = binOf(t);
        ++bin[Fixed];
        bin[Introduced] += addsFault ? 1 : 0;
    }

    void add(const Tally& other)
    {
        for (std::size_t i = 0; i < m_bins.size(); ++i)
            std::ranges::transform(m_bins[i], other.m_bins[i], m_bins[i].begin(), std::plus());
    }

    /// The running total at each time. That of Started becomes the queue.
    std::vector<double> totals(Event event, double runs) const
    {
        std::vector<double> values;
        values.reserve(m_bins.size());
        std::int64_t sum = 0;
        for (const Bin& bin : m_bins) {
            sum += event == Started ? bin[Found] - bin[Started] : bin.at(event);
            values.push_back(sum / runs);
        }
        return values;
    }

private:
    using Bin = std::array<std::int64_t, EventCount>;

    Bin& binOf(double t)
    {
        const double steps = (t - m_first) * m_perStep;
        return m_bins[steps > 0 ? std::min(static_cast<std::size_t>(steps + (1 - 1e-9)), m_bins.size() - 1) : 0];
    }

    double m_first;
    double m_perStep;
    std::vector<Bin> m_bins;
};

/// A survey needs only the fixes.
struct FixesOnly : Tally {
    using Tally::Tally;
    void found(double /*t*/) {}
    void started(double /*t*/) {}
};

struct Counter {
    double fixes = 0;
    double added = 0;

    void found(double /*t*/) {}
    void started(double /*t*/) {}
    void fixed(double /*t*/, bool addsFault)
    {
        ++fixes;
        added += addsFault ? 1 : 0;
    }
};

/// Calls `play(simulator, luck, run)` for each run of a stripe.
template <typename Play>
void playStripe(const TeamScenario& scenario, std::uint64_t seed, Stream stream, std::size_t stripe,
                const Progress& progress, Play play)
{
    Simulator simulator(scenario);
    CommonRandomNumbers randomNumbers(scenario);
    for (auto run = static_cast<int>(stripe); run < scenario.runs && progress(0) == Proceed::Continue; run += stripes) {
        randomNumbers.startRun(seed, stream, run);
        play(simulator, randomNumbers, run);
    }
}

double costPerTime(const TeamScenario& scenario, const Team& team)
{
    double cost = scenario.cost.perTime;
    for (std::size_t i = 0; i < team.size(); ++i)
        cost += team[i] * scenario.types[i].wage;
    return cost;
}

struct Timestamps {
    double sum = 0;
    double squares = 0;

    void add(const Timestamps& other)
    {
        sum += other.sum;
        squares += other.squares;
    }
    void take(double value) { add({value, value * value}); }
    double errorOfMean(double runs) const
    {
        return std::sqrt(std::max(squares - sum * sum / runs, 0.0) / (runs - 1) / runs);
    }
};

/// Fills in a course's band from each run's values at every `stride`th time.
void addBand(Course& course, const std::vector<std::vector<double>>& runs, std::size_t stride)
{
    std::vector<double> values(runs.size());
    std::vector<std::pair<double, double>> ends;
    for (std::size_t i = 0; i < runs.front().size(); ++i) {
        std::ranges::transform(runs, values.begin(), [i](const std::vector<double>& run) { return run[i]; });
        const auto cut = std::ssize(values) / 20;
        std::ranges::nth_element(values, values.begin() + cut);
        const double low = values[cut];
        std::nth_element(values.begin() + cut, values.end() - 1 - cut, values.end());
        ends.emplace_back(low, *(values.end() - 1 - cut));
    }
    for (std::size_t i = 0; i < course.mean.size(); ++i) {
        const auto& before = ends[i / stride];
        const auto& after = ends[std::min(i / stride + 1, ends.size() - 1)];
        const double share = static_cast<double>(i % stride) / stride;
        course.low.push_back(std::lerp(before.first, after.first, share));
        course.high.push_back(std::lerp(before.second, after.second, share));
    }
}

} // namespace

TimeGrid TimeGrid::over(const Span<double>& span, std::size_t most)
{
    const double length = span.high - span.low;
    if (length <= 0)
        return {span.low, 1, 1};
    const double step = length < 10 ? roundedUpToStep(length / 40) : std::ceil(length / most);
    return {span.low, step, static_cast<std::size_t>(length / step + 1e-9) + 1};
}

std::optional<std::vector<CostCurve>> survey(const TeamScenario& scenario, const std::vector<Team>& teams,
                                             const TimeGrid& grid, const SimulationOptions& options,
                                             const Progress& progress)
{
    // The teams of one task share the drawing of each run.
    constexpr std::size_t teamsPerTask = 50;
    std::vector<Tally> totals(teams.size(), Tally(grid));
    std::int64_t hidden = 0;
    std::mutex merging;
    const auto task = [&](std::size_t index, const Progress& own) {
        const std::size_t first = index / stripes * teamsPerTask;
        std::vector<FixesOnly> tallies(std::min(teamsPerTask, teams.size() - first), FixesOnly(grid));
        std::int64_t drawn = 0;
        playStripe(scenario, options.seed, Stream::Search, index % stripes, own,
                   [&](Simulator& simulator, CommonRandomNumbers& randomNumbers, int) {
                       drawn += std::ssize(randomNumbers.finds());
                       for (std::size_t i = 0; i < tallies.size(); ++i)
                           simulator.run(teams[first + i], randomNumbers, grid.last(), tallies[i]);
                   });
        const std::scoped_lock lock(merging);
        hidden += first == 0 ? drawn : 0;
        for (std::size_t i = 0; i < tallies.size(); ++i)
            totals[first + i].add(tallies[i]);
    };
    if (!inParallel((teams.size() + teamsPerTask - 1) / teamsPerTask * stripes, options.threads, progress, task))
        return std::nullopt;

    const double atStart = 1.0 * hidden / scenario.runs + scenario.backlog;
    std::vector<CostCurve> curves(teams.size());
    for (std::size_t team = 0; team < teams.size(); ++team) {
        const std::vector<double> fixed = totals[team].totals(Fixed, scenario.runs);
        const std::vector<double> added = totals[team].totals(Introduced, scenario.runs);
        for (std::size_t i = 0; i < grid.count; ++i) {
            const double escaped = std::max(atStart + added[i] - fixed[i], 0.0);
            curves[team].escaped.push_back(escaped);
            curves[team].cost.push_back(costPerTime(scenario, teams[team]) * grid.at(i)
                                        + scenario.cost.perFix * fixed[i] + scenario.cost.perEscape * escaped);
        }
    }
    return curves;
}

std::optional<std::vector<Measurement>> measurePlans(const TeamScenario& scenario, const std::vector<TeamPlan>& plans,
                                                     const SimulationOptions& options, const Progress& progress)
{
    struct Sums {
        Timestamps cost, gap, escaped;
    };
    std::vector<std::vector<Sums>> byStripe(stripes, std::vector<Sums>(plans.size()));
    const auto task = [&](std::size_t stripe, const Progress& own) {
        playStripe(scenario, options.seed, Stream::Fresh, stripe, own,
                   [&](Simulator& simulator, CommonRandomNumbers& randomNumbers, int) {
                       double ofFirst = 0;
                       for (std::size_t i = 0; i < plans.size(); ++i) {
                           Counter counter;
                           simulator.run(plans[i].counts, randomNumbers, plans[i].release, counter);
                           const double escaped =
                               randomNumbers.finds().size() + scenario.backlog + counter.added - counter.fixes;
                           const double cost = scenario.cost.perFix * counter.fixes + scenario.cost.perEscape * escaped;
                           ofFirst = i == 0 ? cost : ofFirst;
                           byStripe[stripe][i].cost.take(cost);
                           byStripe[stripe][i].gap.take(cost - ofFirst);
                           byStripe[stripe][i].escaped.take(escaped);
                       }
                   });
    };
    if (!inParallel(stripes, options.threads, progress, task))
        return std::nullopt;

    std::vector<Measurement> measurements;
    for (std::size_t i = 0; i < plans.size(); ++i) {
        Sums all;
        for (const std::vector<Sums>& stripe : byStripe) {
            all.cost.add(stripe[i].cost);
            all.gap.add(stripe[i].gap);
            all.escaped.add(stripe[i].escaped);
        }
        const double runs = scenario.runs;
        measurements.push_back({plans[i],
                                costPerTime(scenario, plans[i].counts) * plans[i].release + all.cost.sum / runs,
                                all.cost.errorOfMean(runs), all.gap.errorOfMean(runs), all.escaped.sum / runs});
    }
    return measurements;
}

std::optional<TeamCurves> curvesOf(const TeamScenario& scenario, const Team& team, const TimeGrid& grid,
                                   const SimulationOptions& options, const Progress& progress)
{
    const std::size_t stride = (grid.count + mostTimesInBands - 1) / mostTimesInBands;
    const TimeGrid coarse{grid.first, grid.step * stride, (grid.count + stride - 2) / stride + 1};
    std::array<std::vector<std::vector<double>>, EventCount> samples;
    samples.fill(std::vector<std::vector<double>>(std::min(scenario.runs, mostRunsInBands)));
    Tally total(grid);
    std::mutex merging;
    const auto task = [&](std::size_t stripe, const Progress& own) {
        Tally tally(grid);
        playStripe(scenario, options.seed, Stream::Fresh, stripe, own,
                   [&](Simulator& simulator, CommonRandomNumbers& randomNumbers, int run) {
                       simulator.run(team, randomNumbers, grid.last(), tally);
                       if (run >= mostRunsInBands)
                           return;
                       Tally alone(coarse);
                       simulator.run(team, randomNumbers, coarse.last(), alone);
                       for (const Event event : {Found, Fixed, Introduced, Started})
                           samples.at(event)[run] = alone.totals(event, 1);
                   });
        const std::scoped_lock lock(merging);
        total.add(tally);
    };
    if (!inParallel(stripes, options.threads, progress, task))
        return std::nullopt;

    const auto courseOf = [&](Event event) {
        Course course{total.totals(event, scenario.runs), {}, {}};
        addBand(course, samples.at(event), stride);
        return course;
    };
    return TeamCurves{grid, courseOf(Found), courseOf(Fixed), courseOf(Introduced), courseOf(Started)};
}

} // namespace plateau
