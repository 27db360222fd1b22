#include "core/learning/population.h"

#include "core/learning/random.h"

#include <algorithm>

namespace plateau {
namespace {

struct Candidate {
    Vector at;
    double loss = 0;
};

Candidate judged(const WeightSearch& search, Vector at)
{
    const double loss = search.loss(at);
    return {std::move(at), loss};
}

std::vector<Candidate> firstGeneration(const WeightSearch& search, Random& random)
{
    std::vector<Candidate> all(search.population);
    std::ranges::generate(all, [&] { return judged(search, random.point(search.weights, search.reach)); });
    return all;
}

const Candidate& bestOf(const std::vector<Candidate>& all)
{
    return *std::ranges::min_element(all, {}, &Candidate::loss);
}

/// Calls `step` with the share of the generations that is done.
template <typename Step>
void evolve(const WeightSearch& search, const Training& training, Step step)
{
    for (int generation = 0; generation < search.generations; ++generation) {
        const double done = static_cast<double>(generation) / search.generations;
        if (training.progress(done) == Proceed::Stop)
            return;
        step(done);
    }
}

} // namespace

Vector particleSwarm(const WeightSearch& search, const Training& training)
{
    constexpr double inertia = 0.7298;
    constexpr double pull = 1.4962;
    Random random(training.seed);
    std::vector<Candidate> swarm = firstGeneration(search, random);
    std::vector<Candidate> ownBest = swarm;
    std::vector<Vector> velocities(swarm.size(), Vector(search.weights));
    evolve(search, training, [&](double /*done*/) {
        const Vector leader = bestOf(ownBest).at;
        for (std::size_t i = 0; i < swarm.size(); ++i) {
            Vector x = swarm[i].at;
            for (std::size_t j = 0; j < x.size(); ++j) {
                const double toOwn = pull * random.uniform() * (ownBest[i].at[j] - x[j]);
                const double toLeader = pull * random.uniform() * (leader[j] - x[j]);
                velocities[i][j] =
                    std::clamp(inertia * velocities[i][j] + toOwn + toLeader, -search.reach, search.reach);
                x[j] += velocities[i][j];
            }
            swarm[i] = judged(search, std::move(x));
            if (swarm[i].loss < ownBest[i].loss)
                ownBest[i] = swarm[i];
        }
    });
    return bestOf(ownBest).at;
}

Vector geneticAlgorithm(const WeightSearch& search, const Training& training)
{
    constexpr double mutationRate = 0.15;
    Random random(training.seed);
    std::vector<Candidate> parents = firstGeneration(search, random);
    const auto tournament = [&]() -> const Vector& {
        const Candidate& one = parents[random.below(parents.size())];
        const Candidate& other = parents[random.below(parents.size())];
        return one.loss < other.loss ? one.at : other.at;
    };
    evolve(search, training, [&](double done) {
        std::vector<Candidate> children{bestOf(parents)};
        while (children.size() < parents.size()) {
            Vector child = tournament();
            const Vector& mate = tournament();
            for (std::size_t j = 0; j < child.size(); ++j) {
                child[j] = std::lerp(child[j], mate[j], random.uniform(-0.3, 1.3));
                if (random.uniform() < mutationRate)
                    child[j] += 0.3 * search.reach * (1 - done) * random.normal();
            }
            children.push_back(judged(search, std::move(child)));
        }
        parents = std::move(children);
    });
    return bestOf(parents).at;
}

Vector greyWolf(const WeightSearch& search, const Training& training)
{
    constexpr int leaderCount = 3;
    Random random(training.seed);
    std::vector<Candidate> pack = firstGeneration(search, random);
    std::vector<Candidate> leaders;
    const auto elect = [&] {
        leaders.insert(leaders.end(), pack.begin(), pack.end());
        std::ranges::stable_sort(leaders, {}, &Candidate::loss);
        leaders.resize(leaderCount);
    };
    elect();
    evolve(search, training, [&](double done) {
        const double stride = 2 * (1 - done);
        for (Candidate& wolf : pack) {
            Vector x(search.weights);
            for (const Candidate& leader : leaders) {
                for (std::size_t j = 0; j < x.size(); ++j) {
                    const double distance = std::abs(random.uniform(0, 2) * leader.at[j] - wolf.at[j]);
                    x[j] += (leader.at[j] - random.uniform(-stride, stride) * distance) / leaderCount;
                }
            }
            wolf = judged(search, std::move(x));
        }
        elect();
    });
    return leaders.front().at;
}

} // namespace plateau
