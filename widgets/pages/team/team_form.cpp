#include "widgets/pages/team/team_form.h"

#include "core/io/keys.h"
#include "core/presentation/wording/team_wording.h"
#include "core/presentation/wording/wording.h"

#include <QCheckBox>
#include <QComboBox>

namespace plateau {
namespace {

FormField fieldOf(const char* key, const QString& meaning, double least = 0, double most = 1e15)
{
    return {key, TeamWording::labelOf(key), meaning, least, most};
}

} // namespace

template <typename Place>
void TeamForm::addChoice(const FormField& field, const QStringList& names, Place place)
{
    auto* box = new QComboBox;
    box->addItems(names);
    addWidget(field, box, [this, box, place] { box->setCurrentIndex(static_cast<int>(place(value()))); });
    connect(box, &QComboBox::activated, this, [this, place, label = field.label](int index) {
        edit(label, [&](TeamScenario& scenario) {
            place(scenario) = static_cast<std::remove_reference_t<decltype(place(scenario))>>(index);
        });
    });
}

TeamForm::TeamForm(Commit commit) : ValueForm(std::move(commit)), m_untilRelease(new QCheckBox)
{
    addWork();
    addHeading(tr("What it costs"));
    add(
        fieldOf("cost.per_time", tr("The costs besides wages, such as equipment and the revenue lost by waiting.")),
        Kind::Number, [](auto& s) -> auto& { return s.cost.perTime; });
    add(
        fieldOf("cost.per_fix", tr("The cost of one fix, on top of the wage of whoever makes it.")), Kind::Number,
        [](auto& s) -> auto& { return s.cost.perFix; });
    add(
        fieldOf("cost.per_escape", tr("The cost of each fault that is not fixed at the release, found or not.")),
        Kind::Number, [](auto& s) -> auto& { return s.cost.perEscape; });
    addText(
        {"teamCurrency", tr("Currency"), tr("The sign or the code of the currency. No amount is converted.")},
        [](auto& s) -> auto& { return s.currency; });
    addSearch();
}

void TeamForm::setHasReleaseDate(bool hasDate)
{
    m_untilRelease->setEnabled(hasDate);
}

void TeamForm::addWork()
{
    addHeading(tr("The work"));
    add(
        fieldOf("faults", tr("The mean number not yet found when the team starts."), 0, mostFaults), Kind::Number,
        [](auto& s) -> auto& { return s.faults; });
    add(
        fieldOf("backlog", tr("The faults that are found but not yet fixed when the team starts."), 0, mostFaults),
        Kind::Whole, [](auto& s) -> auto& { return s.backlog; });
    QStringList kinds;
    for (const QString& key : keysOf<FixTimeKind>())
        kinds += TeamWording::name(*fromKey<FixTimeKind>(key));
    addChoice(
        fieldOf("fix_time.samples", tr("How the time of a fix varies around its mean.")), kinds,
        [](auto& s) -> auto& { return s.fixTime.kind; });
    add(
        fieldOf("fix_time.variation",
                tr("The standard deviation over the mean, for log-normal, Weibull and gamma times."), 0.05, 10),
        Kind::Number, [](auto& s) -> auto& { return s.fixTime.variation; });
    enableLastWhile([this] {
        const FixTimeKind kind = value().fixTime.kind;
        return kind == FixTimeKind::LogNormal || kind == FixTimeKind::Weibull || kind == FixTimeKind::Gamma;
    });

    QStringList units;
    std::ranges::transform(timeUnits, std::back_inserter(units), Wording::units);
    addChoice(
        {"teamUnit", tr("Time is in"), tr("The unit of the times and rates. Changing it converts no number.")}, units,
        [](auto& s) -> auto& { return s.unit; });
}

void TeamForm::addSearch()
{
    addHeading(tr("What to search"));
    const FormField untilRelease{"untilRelease", tr("Until the release date"),
                                 tr("The team works from the end of the data to the release date of the other pages. "
                                    "Otherwise it works for the time that is set or searched below.")};
    addWidget(untilRelease, m_untilRelease, [this] { m_untilRelease->setChecked(value().followsReleaseDate); });
    connect(m_untilRelease, &QCheckBox::clicked, this, [this, label = untilRelease.label](bool isOn) {
        edit(label, [isOn](TeamScenario& scenario) { scenario.followsReleaseDate = isOn; });
    });
    // Moving one end past the other takes that along.
    const auto addEnd = [this](const FormField& field, double Span<double>::*end) {
        const auto write = [this, end, label = field.label](std::optional<double> time) {
            edit(label, [&](TeamScenario& scenario) {
                scenario.release.*end = *time;
                scenario.release = {std::min(scenario.release.low, *time), std::max(scenario.release.high, *time)};
            });
        };
        addField(field, Kind::Number, {[this, end] { return value().release.*end; }, write});
    };
    const QString meaning = tr("Counted from when the team starts. Make both the same to fix the release.");
    addEnd({"earliestRelease", tr("Release from, %2"), meaning, 0, latestRelease}, &Span<double>::low);
    addEnd({"latestRelease", tr("Release to, %2"), meaning, 0, latestRelease}, &Span<double>::high);
    const auto most = [this] {
        double people = 0;
        for (const DebuggerType& type : value().types)
            people += type.count.high;
        return people;
    };
    add(
        fieldOf("limits.people", tr("The most people that the whole team may have."), 1), Kind::Whole,
        [](auto& s) -> auto& { return s.limits.people; }, most);
    add(
        fieldOf("limits.deadline", tr("The latest release.")), Kind::Number,
        [](auto& s) -> auto& { return s.limits.deadline; }, [this] { return value().release.high; });
    add(
        fieldOf("limits.escaped", tr("The mean number of faults not fixed at the release.")), Kind::Number,
        [](auto& s) -> auto& { return s.limits.escaped; },
        [this] { return std::ceil((value().faults + value().backlog) / 10); });
    add(
        fieldOf("runs", tr("The number of simulated runs. Four times as many halve the random error."), 2, 1e8),
        Kind::Whole, [](auto& s) -> auto& { return s.runs; });
}

} // namespace plateau
