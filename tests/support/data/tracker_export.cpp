#include "tests/support/data/tracker_export.h"

#include "core/data/base/day.h"
#include "core/learning/random.h"

#include <array>

namespace plateau::test {

QByteArray trackerExport(const TrackerTraits& traits)
{
    constexpr std::array priorities{"Blocker", "Major", "Major", "Major", "Major",
                                    "Minor",   "Minor", "Minor", "Minor", "Minor"};
    constexpr std::array components{"Core", "Core", "Editor", "Search"};
    const Day last = dayOf(*startOf({2026, 6, 30}));
    Random random(traits.seed);
    std::string text = "Issue key,Summary,Issue Type,Priority,Component,Affects Version/s,Created,Resolved\n";
    int number = 0;
    for (int age = traits.days - 1; age >= 0; --age) {
        for (std::int64_t left = std::max<std::int64_t>(random.poisson(traits.bugsPerDay), age == 0 ? 1 : 0); left > 0;
             --left) {
            const double delay = -std::log(1 - random.uniform()) / traits.hazard;
            const bool isResolved = random.uniform() >= traits.neglected && delay < age + 1;
            const std::string id = std::to_string(++number);
            text.append("T-").append(id).append(",Trouble ").append(id).append(",Bug,");
            text.append(priorities.at(random.below(priorities.size()))).append(",");
            text.append(components.at(random.below(components.size()))).append(",1.");
            text.append(std::to_string((traits.days - 1 - age) / traits.daysPerVersion)).append(",");
            text.append(dateText(startOfDay(last - age))).append(",");
            text.append(isResolved ? dateText(startOfDay(last - age + static_cast<Day>(delay))) : "").append("\n");
        }
    }
    return QByteArray::fromStdString(text);
}

} // namespace plateau::test
