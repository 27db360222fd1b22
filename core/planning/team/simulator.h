#pragma once

#include "core/planning/team/common_random_numbers.h"

#include <algorithm>
#include <functional>
#include <limits>

namespace plateau {

/// Plays out runs, fault by fault. The queue is first come, first served, so each fault's fix is settled as soon as
/// it is found, and no list of events is needed. Refers to the scenario.
class Simulator {
public:
    explicit Simulator(const TeamScenario& scenario) : m_scenario(scenario), m_crews(scenario.types.size()) {}

    /// Tells the observer of each `found(t)`, `started(t)` and `fixed(t, addsFault)` up to `until`, in no order.
    /// The backlog is found at 0.
    template <typename Observer>
    void run(const Team& team, CommonRandomNumbers& randomNumbers, double until, Observer& observer)
    {
        const double hidingScale = prepare(team);
        const std::vector<double>& finds = randomNumbers.finds();
        auto first = finds.begin();
        int backlog = m_scenario.backlog;
        for (std::size_t fixes = 0;;) {
            double arrival = first == finds.end() ? never : *first * hidingScale;
            if (backlog > 0) {
                --backlog;
                arrival = 0;
            } else if (!m_added.empty() && m_added.front() < arrival) {
                std::ranges::pop_heap(m_added, std::greater());
                arrival = m_added.back();
                m_added.pop_back();
            } else if (first != finds.end()) {
                ++first;
            }
            if (!(arrival <= until))
                return;
            observer.found(arrival);

            Crew& crew = crewFor(arrival);
            const double start = std::max(arrival, crew.freeAt.front());
            if (start > until)
                continue;
            observer.started(start);
            const CommonRandomNumbers::Fix& fix = randomNumbers.fix(fixes++);
            const double end = start + fix.time * crew.meanTime;
            crew.busyUntil(end);
            if (end > until)
                continue;
            const bool addsFault = fix.slip < crew.reintroduction;
            observer.fixed(end, addsFault);
            if (addsFault) {
                m_added.push_back(end + fix.hiding * hidingScale);
                std::ranges::push_heap(m_added, std::greater());
            }
        }
    }

private:
    static constexpr double never = std::numeric_limits<double>::infinity();

    /// The debuggers of one type.
    struct Crew {
        /// When each is next idle: a heap, earliest first. A crew that cannot fix has one entry, `never`.
        std::vector<double> freeAt;
        double meanTime = 0;
        double reintroduction = 0;

        /// Replaces the earliest. The standard heap has only pop and push, which take twice as long.
        void busyUntil(double time)
        {
            std::size_t place = 0;
            for (std::size_t child = 1; child < freeAt.size(); child = 2 * place + 1) {
                child += child + 1 < freeAt.size() && freeAt[child + 1] < freeAt[child] ? 1 : 0;
                if (freeAt[child] >= time)
                    break;
                freeAt[place] = freeAt[child];
                place = child;
            }
            freeAt[place] = time;
        }
    };

    /// Returns the mean time for which a fault hides.
    double prepare(const Team& team)
    {
        double detection = 0;
        for (std::size_t i = 0; i < team.size(); ++i) {
            const DebuggerType& type = m_scenario.types[i];
            const bool fixes = team[i] > 0 && type.fixRate > 0;
            m_crews[i].freeAt.assign(fixes ? team[i] : 1, fixes ? 0 : never);
            m_crews[i].meanTime = fixes ? 1 / type.fixRate : 0;
            m_crews[i].reintroduction = type.reintroduction;
            detection += team[i] * type.detection;
        }
        m_added.clear();
        return detection > 0 ? 1 / detection : never;
    }

    /// The first that has someone idle, or else the first to have.
    Crew& crewFor(double arrival)
    {
        Crew* chosen = m_crews.data();
        for (Crew& crew : m_crews) {
            if (crew.freeAt.front() <= arrival)
                return crew;
            chosen = crew.freeAt.front() < chosen->freeAt.front() ? &crew : chosen;
        }
        return *chosen;
    }

    const TeamScenario& m_scenario;
    std::vector<Crew> m_crews;
    /// When the faults that fixes added will be found: a heap, earliest first.
    std::vector<double> m_added;
};

} // namespace plateau
