#include "core/assessment/assessment.h"

#include "core/planning/bug_outlook.h"

namespace plateau {
namespace {

template <typename Result>
std::shared_ptr<const Result> sharedIfAny(std::optional<Result> result)
{
    return result ? std::make_shared<const Result>(std::move(*result)) : nullptr;
}

void addPlan(ScenarioFindings& findings, const SeriesReading& reading)
{
    if (!findings.entry.curve())
        return;
    const std::optional<std::int64_t> open = openToday(reading);
    findings.problem.emplace(findings.scenario, findings.entry, reading.series,
                             open ? std::make_shared<const BugOutlook>(*open) : nullptr);
    findings.plan = planOf(*findings.problem);
}

/// The curves that forecast new bugs: `entry`'s for its own series, and for any other a fit of the same model, or of
/// the recommended one where time is not the clock. It owns all that it reads.
Arrivals::CurveOf arrivalCurves(const ModelFit& entry, const Document& document, const FitOptions& options)
{
    if (!entry.fit || !document.reading.series)
        return [](const Series&) { return nullptr; };
    const FitOptions own = document.forecastOptions(*entry.model, options);
    return [entry, whole = document.reading.series, own](const Series& series) {
        if (&series == whole.get())
            return entry.fit->curve;
        const bool isOnSameClock = series.calendar && series.unit == whole->unit;
        return isOnSameClock ? entry.model->fit(series, own, runToTheEnd)->curve
                             : recommended()->fit(series, {.seed = own.seed}, runToTheEnd)->curve;
    };
}

/// Makes one assessment, part by part. A part is taken from the earlier one if all that it rests on is the same.
class Assessing {
public:
    Assessing(const Document& document, const AssessmentRequest& request, const Progress& progress)
        : m_document(document),
          m_request(request),
          m_progress(progress),
          m_context{request.today.value_or(document.reading.today), document.choices().waivers},
          m_before(request.earlier && request.earlier->readiness ? &*request.earlier->readiness : nullptr)
    {}

    ReleaseAssessment run()
    {
        const ReleaseScenario scenario = scenarioToJudge();
        const bool hasSameCounts = m_before && m_before->today->isOf(m_document, scenario.criteria, m_context);
        judge(scenario, hasSameCounts);
        if (m_request.depth == Depth::Verdict)
            return std::move(m_result);

        const bool hasSameToday =
            hasSameCounts && m_before->today->areExamples == (m_request.wantsExamples && scenario.criteria.empty());
        m_result.readiness = {hasSameToday ? m_before->today
                                           : std::make_shared<const ReleaseToday>(m_document, judged(), m_context,
                                                                                  m_request.wantsExamples),
                              scenario.confidence, m_request.daysAhead.value_or(daysToRelease(m_document)),
                              m_document.choices().backlog};
        m_result.depth = Depth::Today;
        const bool awaitsFit = m_document.reading.series && !judged().entry.fit;
        if (!awaitsFit && addForecast(hasSameToday && m_request.earlier->judged.entry.fit == judged().entry.fit)) {
            m_result.depth = Depth::Forecast;
            const std::array areThere{addSplits(), addFixingNeeded(), addBacktest(), addShipment()};
            if (std::ranges::count(areThere, false) == 0)
                m_result.depth = Depth::Advice;
        }
        return std::move(m_result);
    }

private:
    const ScenarioFindings& judged() const { return m_result.judged; }
    bool goesTo(Depth depth) const { return m_request.depth >= depth; }

    ReleaseScenario scenarioToJudge() const
    {
        const Series* series = m_document.reading.series.get();
        const ReleaseScenario scenario = m_request.scenario ? *m_request.scenario : m_document.scenario();
        return series ? withExamples(scenario, *series) : scenario;
    }

    ModelFit fitFor(const ReleaseScenario& scenario) const
    {
        if (m_request.fit)
            return *m_request.fit;
        const Model& model = m_document.modelOf(scenario);
        const Series* series = m_document.reading.series.get();
        if (!series)
            return {&model, nullptr};
        return {&model, sharedIfAny(fitOrGiven(model, series, m_document.scenarioOptions(scenario, m_request.options),
                                               m_progress))};
    }

    void judge(const ReleaseScenario& scenario, bool hasSameCounts)
    {
        ScenarioFindings& findings = m_result.judged;
        const ModelFit entry = fitFor(scenario);
        const bool lacksChoices =
            m_document.lacksHeldValuesFor(scenario) || (scenario.hasExampleTarget && m_document.lacksScenarios());
        if (hasSameCounts && !lacksChoices) {
            const ScenarioFindings& before = m_request.earlier->judged;
            if (before.scenario == scenario && before.entry.model == entry.model && before.entry.fit == entry.fit
                && before.verdict.reason != VerdictReason::ChoicesSetAside) {
                findings = before;
                return;
            }
        }
        findings = {scenario, entry};
        addPlan(findings, m_document.reading);
        findings.verdict = verdictOn({findings.scenario, findings.problem ? &*findings.problem : nullptr,
                                      m_document.reading.series.get(), lacksChoices, &m_document.dataset,
                                      &m_document.reading, m_context});
    }

    /// Each of these returns whether its part is there.
    bool addForecast(bool restsOnTheSame)
    {
        Readiness& readiness = *m_result.readiness;
        const int days = daysToCover(readiness.daysAhead);
        m_hasSameForecast = restsOnTheSame && m_before->daysCovered == days;
        if (m_hasSameForecast) {
            readiness.forecast = m_before->forecast;
            readiness.paths = m_before->paths;
        } else if (goesTo(Depth::Forecast)) {
            const ReleaseToday& today = *readiness.today;
            readiness.forecast = BacklogForecast::of(today.dataset, today.reading, today.criteria, today.states,
                                                     curves(), days, m_request.options.seed);
            if (readiness.forecast)
                readiness.paths = sharedIfAny(BacklogPaths::draw(readiness.forecast->model(), {}, days, m_progress));
        } else {
            return false;
        }
        readiness.daysCovered = days;
        return addWhatIf();
    }

    bool addWhatIf()
    {
        Readiness& readiness = *m_result.readiness;
        if (!readiness.forecast || !readiness.forecast->forecastsOpen() || readiness.whatIf == BacklogWhatIf())
            return true;
        // The older paths and groups stay on show until the new ones are drawn, so that nothing flickers.
        if (m_hasSameForecast) {
            readiness.whatIfPaths = m_before->whatIfPaths;
            readiness.splits = m_before->splits;
        }
        if (m_hasSameForecast && m_request.earlier->depth >= Depth::Forecast && m_before->whatIf == readiness.whatIf)
            return true;
        if (goesTo(Depth::Forecast))
            readiness.whatIfPaths = sharedIfAny(
                BacklogPaths::draw(readiness.forecast->model(), readiness.whatIf, readiness.daysCovered, m_progress));
        return goesTo(Depth::Forecast);
    }

    /// Whether the earlier assessment gave its advice for the same forecast, date and what-if.
    bool hasSameAdvice() const
    {
        return m_hasSameForecast && m_request.earlier->depth == Depth::Advice
               && m_before->daysAhead == m_result.readiness->daysAhead
               && m_before->whatIf == m_result.readiness->whatIf;
    }

    bool addSplits()
    {
        Readiness& readiness = *m_result.readiness;
        std::vector<std::string> fields = m_request.fields ? *m_request.fields : readiness.today->splitFields;
        if (!m_request.fields)
            fields.resize(std::min<std::size_t>(fields.size(), 2));
        const bool hasSameFields =
            m_hasSameForecast
            && std::ranges::equal(fields, m_before->splits, equalButForCase, {},
                                  [](const std::shared_ptr<const Split>& split) { return split->field; });
        readiness.splits = hasSameFields ? m_before->splits : decltype(readiness.splits)();
        if (fields.empty() || (hasSameFields && hasSameAdvice()))
            return true;
        if (!goesTo(Depth::Advice))
            return false;
        readiness.splits.clear();
        for (const std::string& field : fields) {
            if (std::shared_ptr<const Split> split = splitBy(field, readiness, m_progress))
                readiness.splits.push_back(std::move(split));
        }
        return true;
    }

    bool addFixingNeeded()
    {
        Readiness& readiness = *m_result.readiness;
        if (hasSameAdvice() && m_before->confidence == readiness.confidence)
            readiness.fixingNeeded = m_before->fixingNeeded;
        else if (readiness.forecast && goesTo(Depth::Advice))
            readiness.fixingNeeded = readiness.forecast->fixingNeeded(readiness.daysAhead, readiness.confidence,
                                                                      readiness.whatIf, m_progress);
        else
            return !readiness.forecast;
        return true;
    }

    bool addBacktest()
    {
        Readiness& readiness = *m_result.readiness;
        const ReleaseToday& today = *readiness.today;
        if (m_hasSameForecast && m_before->hasReplayed) {
            readiness.backtest = m_before->backtest;
            readiness.hasReplayed = true;
        } else if (m_request.wantsBacktest && goesTo(Depth::Advice)) {
            readiness.backtest = sharedIfAny(
                backtestBacklog(today.dataset, today.reading, curves(), m_request.options.seed, m_progress));
            readiness.hasReplayed = true;
        }
        return readiness.hasReplayed || !m_request.wantsBacktest;
    }

    bool addShipment()
    {
        Readiness& readiness = *m_result.readiness;
        const ReleaseToday& today = *readiness.today;
        const std::optional<Day> day = m_document.choices().shipped;
        if (!day || !today.reading.bugs || !today.asOf)
            return true;
        if (m_hasSameForecast && m_before->shipment && m_before->shipment->day == day)
            readiness.shipment = m_before->shipment;
        else if (goesTo(Depth::Advice))
            readiness.shipment =
                std::make_shared<const Shipment>(shipmentOf(today.dataset, today.reading, *day, curves()));
        return readiness.shipment != nullptr;
    }

    Arrivals::CurveOf curves() const { return arrivalCurves(judged().entry, m_document, m_request.options); }

    const Document& m_document;
    const AssessmentRequest& m_request;
    const Progress& m_progress;
    CriteriaContext m_context;
    /// The readiness of the earlier assessment. Null without one.
    const Readiness* m_before;
    bool m_hasSameForecast = false;
    ReleaseAssessment m_result;
};

} // namespace

ReleaseAssessment assess(const Document& document, const AssessmentRequest& request, const Progress& progress)
{
    return Assessing(document, request, progress).run();
}

ScenarioFindings assessWithoutData(const ReleaseScenario& scenario)
{
    ScenarioFindings findings{scenario,
                              {scenario.model, sharedIfAny(fitOrGiven(*scenario.model, nullptr,
                                                                      {.held = scenario.parameters}, runToTheEnd))}};
    addPlan(findings, {});
    findings.verdict = verdictOn({findings.scenario, findings.problem ? &*findings.problem : nullptr});
    return findings;
}

} // namespace plateau
