#pragma once

#include "core/document/document.h"
#include "core/planning/demonstration.h"

namespace plateau {

/// The choices on the axis of the series, even if that has too few failures to fit.
Choices onAxisOfAnySeries(Choices choices, const Document& document);
/// Returns the settings converted to that axis.
DemonstrationSettings demonstrationSettingsIn(const Document& document);

/// A demonstration, alike for its page, the report and the command.
struct DemonstrationFindings {
    DemonstrationSettings settings;
    TimeUnit unit = TimeUnit::Unspecified;
    /// Present if the test is taken from data with dates.
    std::optional<Calendar> calendar = {};
    /// The test from its start on. It is absent, like the test, if there is nothing to judge.
    std::optional<TestRecord> record = {};
    std::optional<SequentialTest> test = {};
    /// Why the data set gives no record.
    std::optional<Text> obstacle = {};
    /// Whether that is because the test would accept on an export with missing records.
    bool lacksRecords = false;
    /// The failures in the data, while a time without a failure is judged in their place.
    std::int64_t failuresPassedOver = 0;

    /// The settings have an objective, and are in range. `document` may be null.
    static DemonstrationFindings of(const Document* document, const DemonstrationSettings& settings);

    DecisionLines lines() const { return {*settings.objective, settings.risks}; }
    /// The start of the test, on the axis of the series.
    double start() const { return settings.timeWithoutFailure ? 0 : settings.start.value_or(0); }
    /// The further time without a failure after which it accepts. Absent without a test, and if it rejected.
    std::optional<double> stillNeeded() const;
    /// Whether it accepted, and failures have come faster than the objective since.
    bool hasRelapsed() const;
    double fixedLength() const;
};

/// The day or the moment with which a test begins. Unlike `stampAt`, it looks forwards.
DateTime stampOfStart(const Calendar& calendar, double start);

} // namespace plateau
