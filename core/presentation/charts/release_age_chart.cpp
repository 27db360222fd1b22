#include "core/presentation/charts/release_age_chart.h"

#include "core/io/translation.h"
#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

constexpr double daysPerWeek = 7;

double foundByAge(const ReleaseHistory& release, Day age)
{
    return static_cast<double>(std::ranges::upper_bound(release.created, release.start() + age)
                               - release.created.begin());
}

} // namespace

ChartSpec ReleaseAgeChart::of(const std::vector<ReleaseHistory>& releases, Day asOf)
{
    const QString title = tr("Bugs found, by the age of the release");
    if (releases.empty())
        return ChartSpec::empty(title, tr("Tick a release"));
    // Twice the first one's active life, to show where the others went from there.
    const Day reach = std::max(2 * (releases.front().created.back() - releases.front().start()), 28);
    ChartSpec spec = ChartSpec::empty(title, {});
    spec.x = {{0, reach / daysPerWeek}, Wording::units(TimeUnit::Week)};
    for (const ReleaseHistory& release : releases) {
        std::vector<Point> points;
        for (Day age = 0; age <= std::min(reach, asOf - release.start()); ++age)
            points.push_back({age / daysPerWeek, foundByAge(release, age)});
        spec.traces.push_back({Ink::numbered(static_cast<int>(spec.traces.size())),
                               spec.traces.empty() ? Stroke::Solid : Stroke::Thin, thinned(points, spec.x.range),
                               toQString(excerpt(release.name))});
    }
    spec.y.range = spanOf(spec, Baseline::Zero);
    return spec;
}

QString ReleaseAgeChart::sentence(const std::vector<ReleaseHistory>& releases, Day asOf)
{
    if (releases.empty())
        return {};
    const ReleaseHistory& own = releases.front();
    const Day age = asOf - own.start();
    std::vector<double> others;
    for (const ReleaseHistory& other : std::span(releases).subspan(1)) {
        if (other.start() <= own.start())
            others.push_back(foundByAge(other, age));
    }
    QString lead = tr("Release %1 has %Ln bug(s) after %2.", nullptr, static_cast<int>(own.created.size()))
                       .arg(toQString(excerpt(own.name)),
                            Wording::duration(std::max(std::round(age / daysPerWeek), 1.0), TimeUnit::Week));
    if (others.empty())
        return lead;
    const auto [least, most] = std::ranges::minmax(others);
    return lead + ' '
           + (others.size() == 1 ? tr("At that age the earlier one had %1.").arg(Wording::number(least))
                                 : tr("At that age the earlier ones had %1 to %2.")
                                       .arg(Wording::number(least), Wording::number(most)));
}

} // namespace plateau
