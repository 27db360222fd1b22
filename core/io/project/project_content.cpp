#include "core/io/project/project_content.h"

#include "core/planning/outlook.h"

#include <QLocale>

#include <utility>

namespace plateau {

FitOptions OpenDataset::optionsFor(const Model& model, FitOptions common) const
{
    common.window = window;
    if (model.info.family == ModelFamily::Covariate)
        common.covariates = covariates;
    if (const auto found = held.find(model.info.id); found != held.end())
        common.held = found->second;
    return common;
}

FitOptions OpenDataset::forecastOptions(const Model& model, const FitOptions& common) const
{
    FitOptions options = optionsFor(model, common);
    options.window = {};
    options.intervalLevel.reset();
    return options;
}

FitOptions OpenDataset::scenarioOptions(const ReleaseScenario& scenario, const FitOptions& common) const
{
    FitOptions options = forecastOptions(modelOf(scenario), common);
    for (const auto& value : scenario.parameters)
        options.held[value.first] = value.second;
    return options;
}

WhatIf OpenDataset::whatIf() const
{
    return {releaseTime.value_or(reading.series->end), mission.value_or(defaultMission(*reading.series))};
}

double OpenDataset::intensityTarget() const
{
    return target.value_or(defaultTarget(*reading.series));
}

ReleaseScenario OpenDataset::scenario() const
{
    if (!scenarios.empty())
        return scenarios.at(scenarioOnShow);
    ReleaseScenario example = exampleScenario(*reading.series, intensityTarget());
    example.mission = whatIf().mission;
    example.currency = QLocale().currencySymbol().toStdString();
    return example;
}

std::vector<ReleaseScenario> OpenDataset::scenariosOnOffer() const
{
    return scenarios.empty() ? std::vector{scenario()} : scenarios;
}

void OpenDataset::adopt(SeriesReading newer)
{
    const std::shared_ptr<const Series> old = std::exchange(reading, std::move(newer)).series;
    const Series* now = reading.series.get();
    if (!old || !now || old->calendar == now->calendar)
        return;
    if (old->unit != now->unit) {
        mission.reset();
        held.clear();
    }
    if (old->calendar && now->calendar) {
        for (ReleaseScenario& scenario : scenarios)
            scenario = converted(std::move(scenario), *old->calendar, *now->calendar);
        if (target)
            *target *= old->calendar->dayLength() / now->calendar->dayLength();
    }
    for (std::optional<double>* time : {&releaseTime, &window.from, &window.to}) {
        if (*time && old->calendar && now->calendar)
            *time = std::max(now->calendar->timeOf(old->calendar->timestampAt(**time)), 0.0);
        else
            time->reset();
    }
}

} // namespace plateau
