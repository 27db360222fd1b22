#include "core/document/conversion.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

/// Converts quantities in place, and remembers whether all could be.
class Converter {
public:
    explicit Converter(const std::optional<TimeConversion>& conversion) : m_conversion(conversion) {}

    bool hasFailed() const { return m_hasFailed; }

    void convert(double& value, Dimension dimension)
    {
        if (dimension == Dimension::None || dimension == Dimension::PerEffort)
            return;
        if (!m_conversion)
            m_hasFailed = true;
        else if (dimension == Dimension::Instant)
            value = m_conversion->instant(value);
        else if (dimension == Dimension::LogTime)
            value += std::log(m_conversion->stretch());
        else if (dimension == Dimension::PowerOfTime)
            value = std::pow(value, 1 / m_conversion->stretch());
        else
            value = dimension == Dimension::Time ? value * m_conversion->stretch() : value / m_conversion->stretch();
    }

    /// No time of the user's lies before the start.
    void convert(std::optional<double>& time, Dimension dimension)
    {
        if (!time)
            return;
        convert(*time, dimension);
        time = std::clamp(*time, dimension == Dimension::Instant ? 0 : smallestTime, largestTime);
    }

    /// A price for a power of time.
    void convertCost(double& cost, double power = 1)
    {
        if (cost == 0)
            return;
        m_hasFailed = m_hasFailed || !m_conversion;
        cost /= m_conversion ? std::pow(m_conversion->stretch(), power) : 1;
    }

    void convert(HeldValues& values, const Model& model)
    {
        for (const Parameter& parameter : model.parameters) {
            const auto value = values.find(parameter.name);
            if (value == values.end())
                continue;
            const bool wasAdmitted = parameter.admits(value->second);
            convert(value->second, parameter.dimension);
            m_hasFailed = m_hasFailed || (wasAdmitted && !parameter.admits(value->second));
            // A covariate model's hazard is that of one period.
            if (model.info.family == ModelFamily::Covariate && parameter.domain == Domain::Share)
                needSamePeriods();
        }
    }

    void needSamePeriods() { m_hasFailed = m_hasFailed || !m_conversion || !m_conversion->keepsPeriods(); }

private:
    const std::optional<TimeConversion>& m_conversion;
    bool m_hasFailed = false;
};

bool holdsAnythingTimed(const Choices& choices)
{
    return choices.releaseTime || choices.mission || choices.window != FitWindow() || !choices.held.empty()
           || !choices.scenarios.empty() || !choices.phases.empty() || choices.demonstration.objective
           || choices.demonstration.start || choices.demonstration.timeWithoutFailure;
}

void carryTimes(Choices& from, Choices& to, const std::optional<TimeConversion>& conversion)
{
    if (!conversion)
        return;
    const auto carry = [&](std::optional<double>& source, std::optional<double>& target, Dimension dimension) {
        if (target)
            return;
        std::swap(source, target);
        Converter(conversion).convert(target, dimension);
    };
    carry(from.releaseTime, to.releaseTime, Dimension::Instant);
    carry(from.mission, to.mission, Dimension::Time);
    carry(from.window.from, to.window.from, Dimension::Instant);
    carry(from.window.to, to.window.to, Dimension::Instant);
    carry(from.demonstration.objective, to.demonstration.objective, Dimension::PerTime);
    carry(from.demonstration.start, to.demonstration.start, Dimension::Instant);
    carry(from.demonstration.timeWithoutFailure, to.demonstration.timeWithoutFailure, Dimension::Time);
}

/// A boundary at or before the new start divides nothing, and two that fall on one time are one.
void carryPhases(Choices& from, Choices& to, const std::optional<TimeConversion>& conversion)
{
    if (!conversion || !to.phases.empty())
        return;
    for (const double boundary : from.phases) {
        const double time = std::min(conversion->instant(boundary), largestTime);
        if (time > (to.phases.empty() ? 0 : to.phases.back()))
            to.phases.push_back(time);
    }
    from.phases.clear();
}

void carryHeld(Choices& from, Choices& to, const std::optional<TimeConversion>& conversion)
{
    decltype(from.held) left;
    for (const auto& entry : from.held) {
        HeldValues values = entry.second;
        Converter converter(conversion);
        if (const Model* model = findModel(entry.first))
            converter.convert(values, *model);
        if (converter.hasFailed()) {
            left.insert(entry);
            continue;
        }
        to.held[entry.first].merge(values);
    }
    from.held = std::move(left);
}

/// Converts all scenarios or none, so that a release is never judged by another scenario than the one that was on show.
void carryScenarios(Choices& from, Choices& to, const std::optional<TimeConversion>& conversion)
{
    std::vector<ReleaseScenario> scenarios;
    for (const ReleaseScenario& scenario : from.scenarios) {
        const std::optional<ReleaseScenario> other =
            converted(scenario, scenario.model ? *scenario.model : *to.forecastModel, conversion);
        if (!other)
            return;
        scenarios.push_back(*other);
    }
    if (!scenarios.empty())
        to.scenarioOnShow = static_cast<int>(to.scenarios.size()) + from.scenarioOnShow;
    std::ranges::move(scenarios, std::back_inserter(to.scenarios));
    from.scenarios.clear();
    from.scenarioOnShow = 0;
}

} // namespace

Choices converted(Choices choices, const TimeAxis& to)
{
    if (choices.axis.value_or(to) == to) {
        choices.axis = to;
        return choices;
    }
    // Everything with a unit of time is taken out, and then put back as far as it goes.
    std::vector<Choices> sources(1);
    sources.front().axis = to;
    std::swap(sources.front().axis, choices.axis);
    std::swap(sources.front().releaseTime, choices.releaseTime);
    std::swap(sources.front().mission, choices.mission);
    std::swap(sources.front().window, choices.window);
    std::swap(sources.front().phases, choices.phases);
    std::swap(sources.front().demonstration.objective, choices.demonstration.objective);
    std::swap(sources.front().demonstration.start, choices.demonstration.start);
    std::swap(sources.front().demonstration.timeWithoutFailure, choices.demonstration.timeWithoutFailure);
    std::swap(sources.front().held, choices.held);
    std::swap(sources.front().scenarios, choices.scenarios);
    std::swap(sources.front().scenarioOnShow, choices.scenarioOnShow);
    std::ranges::move(choices.setAside, std::back_inserter(sources));
    choices.setAside.clear();
    for (Choices& source : sources) {
        const std::optional<TimeConversion> conversion = TimeConversion::between(*source.axis, to);
        carryTimes(source, choices, conversion);
        carryPhases(source, choices, conversion);
        carryHeld(source, choices, conversion);
        carryScenarios(source, choices, conversion);
        if (holdsAnythingTimed(source))
            choices.setAside.push_back(std::move(source));
    }
    return choices;
}

std::optional<ReleaseScenario> converted(ReleaseScenario scenario, const Model& model,
                                         const std::optional<TimeConversion>& conversion)
{
    Converter converter(conversion);
    converter.convert(scenario.parameters, model);
    converter.convert(scenario.now, Dimension::Instant);
    converter.convert(scenario.lifetime, Dimension::Instant);
    converter.convert(scenario.mission, Dimension::Time);
    for (auto& target : scenario.targets) {
        if (target.first == Goal::Intensity || target.first == Goal::Mtbf)
            converter.convert(target.second, target.first == Goal::Mtbf ? Dimension::Time : Dimension::PerTime);
    }
    converter.convertCost(scenario.cost.perTime);
    // Effort that is measured keeps its own unit; where there is none, time stands for it.
    const bool timeIsEffort = model.clock == Clock::Time;
    if (timeIsEffort)
        converter.convertCost(scenario.cost.perEffort);
    if (scenario.tool)
        converter.convert(scenario.tool->start, Dimension::Instant);
    if (scenario.tool && timeIsEffort)
        converter.convertCost(scenario.tool->perEffort, scenario.tool->exponent);
    if (scenario.effort)
        converter.needSamePeriods();
    return converter.hasFailed() ? std::nullopt : std::optional(std::move(scenario));
}

} // namespace plateau
