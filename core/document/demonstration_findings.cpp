#include "core/document/demonstration_findings.h"

#include "core/document/conversion.h"
#include "core/planning/verdict.h"

#include <algorithm>

namespace plateau {
namespace {

/// Records tell more than their series: each one's own time or day, whatever the period that they are counted by.
TestRecord wholeTestRecordOf(const Document& document)
{
    const Series& series = *document.anySeries();
    const Dataset& dataset = document.dataset;
    if (dataset.layout.kind() != TableKind::Records)
        return TestRecord::of(series);
    const int column = dataset.layout.timeColumn();
    std::vector<FailureGroup> groups;
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        if (document.reading.dispositions[row] != Disposition::Counted)
            continue;
        const DateTime stamp = parseDateTime(dataset.table.cell(row, column)).value();
        groups.push_back({series.calendar->timeOf(stamp.timestamp), series.calendar->timeOf(stamp.end())});
    }
    return TestRecord::of(std::move(groups), series.end);
}

Text whyNoTestRecordIn(const Document& document)
{
    if (document.anySeries())
        return Text::tr("The start of the demonstration lies after the end of the data.");
    if (!document.reading.problems.empty())
        return Text::tr("The table has invalid cells.");
    if (document.reading.count(Disposition::Counted) > 0 && document.reading.insufficientData)
        return *document.reading.insufficientData;
    return Text::tr("The data do not tell how long the test has run.");
}

} // namespace

Choices onAxisOfAnySeries(Choices choices, const Document& document)
{
    return document.anySeries() ? converted(std::move(choices), TimeAxis::of(document.dataset, document.reading))
                                : choices;
}

DemonstrationSettings demonstrationSettingsIn(const Document& document)
{
    return onAxisOfAnySeries(document.choices(), document).demonstration;
}

DemonstrationFindings DemonstrationFindings::of(const Document* document, const DemonstrationSettings& settings)
{
    DemonstrationFindings findings{settings};
    const Series* series = document ? document->anySeries() : nullptr;
    if (series)
        findings.unit = series->unit;
    else if (document)
        findings.unit = document->choices().axis ? document->choices().axis->unit : document->dataset.layout.unit;

    if (settings.timeWithoutFailure) {
        findings.record = TestRecord{{}, *settings.timeWithoutFailure};
        findings.failuresPassedOver = series ? series->failures() : 0;
    } else if (series && findings.start() <= series->end * (1 + 1e-12)) {
        findings.record = wholeTestRecordOf(*document).since(findings.start());
        findings.calendar = series->calendar;
    } else if (document) {
        findings.obstacle = whyNoTestRecordIn(*document);
    }
    if (findings.record)
        findings.test = sequentialTest(*findings.record, findings.lines());
    if (findings.test && findings.test->decision == TestDecision::Accept && !settings.timeWithoutFailure) {
        if (const std::optional<Question> gap = questionOnGap(document->dataset);
            gap && gap->doubt == Doubt::MissingRecords) {
            findings = {settings, findings.unit};
            findings.lacksRecords = true;
            findings.obstacle = Text::tr("No decision: records are missing from this export, and any of them could be "
                                         "a failure. Open all its pages together.");
        }
    }
    return findings;
}

std::optional<double> DemonstrationFindings::stillNeeded() const
{
    return test && test->acceptAt ? std::optional(std::max(*test->acceptAt - record->length, 0.0)) : std::nullopt;
}

bool DemonstrationFindings::hasRelapsed() const
{
    if (!test || test->decision != TestDecision::Accept)
        return false;
    const auto later = static_cast<double>(record->failures() - test->failures());
    return later > *settings.objective * (record->length - test->time());
}

double DemonstrationFindings::fixedLength() const
{
    return fixedTestLength(*settings.objective, settings.allowedFailures, settings.level);
}

DateTime stampOfStart(const Calendar& calendar, double start)
{
    // The clock stands still over days off, so this goes by the first second that counts.
    const Timestamp first = calendar.timestampAt(start + calendar.dayLength() / secondsPerDay) - 1;
    return {first, calendar.hasTimeOfDay() || first % secondsPerDay != 0};
}

} // namespace plateau
