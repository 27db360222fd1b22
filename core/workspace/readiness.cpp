#include "core/workspace/readiness.h"

#include "core/data/tracker/severity.h"
#include "core/io/layouts/tagging.h"

#include <algorithm>

namespace plateau {
namespace {

template <typename Result>
std::shared_ptr<const Result> sharedIfAny(std::optional<Result> result)
{
    return result ? std::make_shared<const Result>(std::move(*result)) : nullptr;
}

bool namesComponents(const std::string& field)
{
    const std::string name = foldedName(field);
    return std::ranges::any_of(std::array{"compon", "kompon", "composant", "module", "area", "categor", "kategor",
                                          "コンポーネント", "カテゴリ"},
                               [&name](const char* word) { return name.find(word) != std::string::npos; });
}

} // namespace

bool isAboutBacklog(const Document& document)
{
    const SeriesReading& reading = document.reading;
    if (reading.tests && reading.tests->planned())
        return true;
    // A bare list of dates is a list of failures.
    return reading.bugs
           && (reading.bugs->closing != Closing::Unknown || !reading.bugs->releases.list.empty()
               || document.dataset.layout.find(ColumnRole::Key));
}

std::vector<Text> warningsOnBacklog(const Document& document)
{
    std::vector<Text> warnings = document.warnings();
    std::erase(warnings, document.reading.caveatOnTotals);
    return warnings;
}

ReleaseToday::ReleaseToday(const Document& document, std::vector<Criterion> own, Examples examples)
    : dataset(document.dataset),
      reading(document.reading),
      asOf(asOfDay(reading)),
      found(reading.series ? reading.series->failures() : 0),
      open(openToday(reading)),
      changes(bugChangesOf(dataset, reading)),
      criteria(std::move(own)),
      areExamples(criteria.empty() && examples == Examples::WithoutCriteria)
{
    if (areExamples)
        criteria = exampleCriteria(dataset, reading);
    states = criteriaToday(criteria, dataset, reading);
    if (!reading.bugs)
        return;
    const Releases& releases = reading.bugs->releases;
    if (const std::optional<std::size_t> chosen = releases.chosenIn(dataset.selection))
        release = releases.list[*chosen].name;
    bugs = reading.bugs->selected();
    found = std::ssize(bugs);
    history.emplace(bugs, *asOf);
    splitFields = fieldsToSplitBy(*this);

    const std::optional<Field> field = open ? severityField(dataset) : std::nullopt;
    const std::vector<std::string> severities = field ? severitiesOf(*field) : std::vector<std::string>();
    if (severities.size() < 2
        || std::ranges::all_of(bugs, [&](const Bug& bug) { return field->valuesOf(bug.row).empty(); }))
        return;
    worstSeverity = severities.front();
    const int worst = *field->find(worstSeverity);
    openAndWorst = std::ranges::count_if(
        bugs, [&](const Bug& bug) { return bug.isOpen() && std::ranges::count(field->valuesOf(bug.row), worst) > 0; });
}

std::optional<CriterionOutlook> Readiness::outlook(std::optional<std::size_t> criterion) const
{
    return paths ? forecast->outlook(*paths, daysAhead, confidence, criterion) : std::nullopt;
}

std::optional<CriterionOutlook> Readiness::outlookIfChanged(std::optional<std::size_t> criterion) const
{
    return whatIfPaths ? forecast->outlook(*whatIfPaths, daysAhead, confidence, criterion) : std::nullopt;
}

int daysToRelease(const Document& document)
{
    const Series* series = document.reading.series.get();
    const std::optional<double> time = document.choices().releaseTime;
    if (!time || !series || !series->calendar)
        return usualDaysAhead;
    return std::clamp(dayAt(*series->calendar, *time) - *asOfDay(document.reading), 0, mostDaysAhead);
}

Arrivals::CurveOf curvesLike(const ModelFit& entry, const Document& document, const FitOptions& options)
{
    const FitOptions own = document.forecastOptions(*entry.model, options);
    return [entry, whole = document.reading.series, own](const Series& series) {
        if (&series == whole.get())
            return entry.fit->curve;
        const bool isOnSameClock = series.calendar && series.unit == whole->unit;
        return isOnSameClock ? entry.model->fit(series, own, runToTheEnd)->curve
                             : recommended()->fit(series, {.seed = own.seed}, runToTheEnd)->curve;
    };
}

std::shared_ptr<const Split> splitBy(const std::string& field, const ReleaseToday& today,
                                     const BacklogForecast* forecast, const BacklogWhatIf& whatIf, int daysAhead,
                                     const Progress& progress)
{
    const std::optional<Field> values = today.reading.bugs ? Field::named(today.dataset, field) : std::nullopt;
    if (!values)
        return nullptr;
    Split split{values->name(), groupsBy(*values, today.reading)};
    if (forecast && !forecastGroups(split.groups, *forecast, whatIf, daysAhead, progress))
        return nullptr;
    return std::make_shared<const Split>(std::move(split));
}

std::vector<std::string> fieldsToSplitBy(const ReleaseToday& today)
{
    if (!today.reading.bugs)
        return {};
    std::vector<std::string> fields = groupingFields(today.dataset);
    std::stable_partition(fields.begin(), fields.end(), [&today](const std::string& name) {
        return name == today.reading.bugs->releases.field && today.release.empty();
    });
    std::stable_partition(fields.begin(), fields.end(), namesComponents);
    if (const std::optional<Field> severity = severityField(today.dataset)) {
        std::erase(fields, severity->name());
        const bool isUsed =
            std::ranges::any_of(today.bugs, [&](const Bug& bug) { return !severity->valuesOf(bug.row).empty(); });
        fields.insert(isUsed ? fields.begin() : fields.end(), severity->name());
    }
    return fields;
}

Readiness readinessFor(const ReadinessRequest& request, const Progress& progress)
{
    const Document& document = request.document;
    Readiness readiness{std::make_shared<const ReleaseToday>(document, request.scenario.criteria, request.examples),
                        request.scenario.confidence, request.daysAhead.value_or(daysToRelease(document)),
                        document.choices().backlog};
    const ReleaseToday& today = *readiness.today;
    const int days = daysToCover(readiness.daysAhead);
    readiness.forecast =
        BacklogForecast::of(today.dataset, today.reading, today.criteria, request.curveOf, days, request.seed);
    if (const BacklogForecast* forecast = readiness.forecast.get()) {
        readiness.paths = sharedIfAny(BacklogPaths::draw(forecast->model(), {}, days, progress));
        if (readiness.whatIf != BacklogWhatIf() && forecast->forecastsOpen())
            readiness.whatIfPaths =
                sharedIfAny(BacklogPaths::draw(forecast->model(), readiness.whatIf, days, progress));
        readiness.fixingNeeded =
            forecast->fixingNeeded(readiness.daysAhead, readiness.confidence, readiness.whatIf.deferred, progress);
    }

    std::vector<std::string> fields = request.fields ? *request.fields : today.splitFields;
    if (!request.fields)
        fields.resize(std::min<std::size_t>(fields.size(), 2));
    for (const std::string& field : fields) {
        if (auto split =
                splitBy(field, today, readiness.forecast.get(), readiness.whatIf, readiness.daysAhead, progress))
            readiness.splits.push_back(std::move(split));
    }
    if (request.wantsBacktest && today.reading.bugs)
        readiness.backtest = sharedIfAny(
            backtestBacklog(today.dataset, *today.reading.bugs, readDataset, request.curveOf, request.seed, progress));
    return readiness;
}

} // namespace plateau
