#include "core/learning/forest.h"

#include <dlib/rand.h>

#include <algorithm>
#include <numeric>
#include <span>

// dlib's trainer grows the same trees, but on a few dozen examples it spends most of its time seeding them.
namespace plateau {
namespace {

constexpr double shareOfInputs = 0.6;

/// Seeding a generator costs more than growing its tree, so each thread keeps those of the last seed that it met.
dlib::rand generatorOfTree(std::uint64_t seed, std::size_t tree)
{
    thread_local std::uint64_t keptSeed = 0;
    thread_local std::vector<dlib::rand> kept;
    if (seed != keptSeed)
        kept.clear();
    keptSeed = seed;
    while (kept.size() <= tree)
        kept.emplace_back(std::to_string(seed) + std::to_string(kept.size()));
    return kept[tree];
}

struct TreeNode {
    std::size_t input = 0;
    /// The threshold of a branch, or the answer of a leaf.
    float value = 0;
    /// The node for inputs below the threshold; the next is that for the rest. 0 in a leaf.
    std::size_t below = 0;
};

using Tree = std::vector<TreeNode>;

double answerOf(const Tree& tree, const Vector& input)
{
    const TreeNode* node = tree.data();
    while (node->below != 0)
        node = &tree[node->below + (input[node->input] < node->value ? 0 : 1)];
    return node->value;
}

class TreeGrower {
public:
    TreeGrower(const Examples& examples, std::size_t leafSize)
        : m_examples(examples),
          m_leafSize(leafSize),
          m_inputs(examples.width()),
          m_inputsTried(std::max(std::lround(shareOfInputs * examples.width()), 1L)),
          m_draws(examples.size())
    {}

    Tree grow(dlib::rand random)
    {
        const bool canSplit = m_draws.size() > m_leafSize;
        double sum = 0;
        for (std::size_t i = 0; i < m_draws.size(); ++i) {
            const auto example = canSplit ? random.get_integer(std::ssize(m_draws)) : i;
            m_draws[i].example = static_cast<std::uint32_t>(example);
            sum += m_examples.targets[example];
        }
        m_tree.assign(1, {});
        growNode(0, m_draws, sum, random);
        return m_tree;
    }

private:
    struct Draw {
        /// Of the input by which the draws were last sorted.
        float value = 0;
        std::uint32_t example = 0;
    };
    struct Cut {
        std::size_t input = 0;
        float threshold = 0;
        std::size_t countBelow = 1;
        double sumBelow = 0;
        /// Rises as the squared error falls.
        double merit = -1;
    };

    /// `sum` is that of the draws' targets.
    void growNode(std::size_t node, std::span<Draw> draws, double sum, dlib::rand& random)
    {
        if (draws.size() <= m_leafSize) {
            m_tree[node].value = static_cast<float>(sum / draws.size());
            return;
        }
        const Cut cut = bestCut(draws, sum, random);
        const std::size_t below = m_tree.size();
        m_tree[node] = {cut.input, cut.threshold, below};
        m_tree.resize(below + 2);
        growNode(below + 1, draws.subspan(cut.countBelow), sum - cut.sumBelow, random);
        growNode(below, draws.first(cut.countBelow), cut.sumBelow, random);
    }

    /// Leaves the draws sorted by the cut's input.
    Cut bestCut(std::span<Draw> draws, double sum, dlib::rand& random)
    {
        std::iota(m_inputs.begin(), m_inputs.end(), 0);
        Cut best;
        for (long i = 0; i < m_inputsTried; ++i) {
            std::swap(m_inputs[i], m_inputs[random.get_integer_in_range(i, std::ssize(m_inputs))]);
            if (const Cut cut = bestCutOn(m_inputs[i], draws, sum); i == 0 || cut.merit > best.merit)
                best = cut;
        }
        if (best.input != m_inputs[m_inputsTried - 1])
            sortBy(best.input, draws);
        return best;
    }

    Cut bestCutOn(std::size_t input, std::span<Draw> draws, double sum) const
    {
        sortBy(input, draws);
        Cut best{.input = input, .sumBelow = m_examples.targets[draws.front().example]};
        double below = 0;
        for (std::size_t count = 1; count < draws.size(); ++count) {
            below += m_examples.targets[draws[count - 1].example];
            if (draws[count - 1].value == draws[count].value)
                continue;
            const double merit = below * below / count + (sum - below) * (sum - below) / (draws.size() - count);
            if (merit > best.merit)
                best = {input, 0, count, below, merit};
        }
        best.threshold = (draws[best.countBelow - 1].value + draws[best.countBelow].value) / 2;
        return best;
    }

    /// By insertion, which is stable, and for so few the quickest.
    void sortBy(std::size_t input, std::span<Draw> draws) const
    {
        for (std::size_t i = 0; i < draws.size(); ++i) {
            const Draw draw{static_cast<float>(m_examples.inputs[draws[i].example][input]), draws[i].example};
            std::size_t place = i;
            for (; place > 0 && draw.value < draws[place - 1].value; --place)
                draws[place] = draws[place - 1];
            draws[place] = draw;
        }
    }

    const Examples& m_examples;
    std::size_t m_leafSize;
    /// The first `m_inputsTried` are those that a node may split on.
    std::vector<std::size_t> m_inputs;
    long m_inputsTried;
    std::vector<Draw> m_draws;
    Tree m_tree;
};

} // namespace

Predictor trainForest(const Examples& examples, std::size_t trees, std::size_t leafSize, const Training& training)
{
    TreeGrower grower(examples, leafSize);
    std::vector<Tree> forest;
    forest.reserve(trees);
    for (std::size_t tree = 0; tree < trees; ++tree)
        forest.push_back(grower.grow(generatorOfTree(training.seed, tree)));
    return {[forest = std::move(forest)](const Vector& input) {
        double sum = 0;
        for (const Tree& tree : forest)
            sum += answerOf(tree, input);
        return sum / forest.size();
    }};
}

} // namespace plateau
