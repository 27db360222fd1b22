#include "core/workspace/opener.h"

#include "core/data/series/test_columns.h"
#include "core/data/tracker/bugs.h"
#include "core/io/layouts/tagging.h"
#include "core/io/results/test_results.h"
#include "core/io/samples.h"
#include "core/io/translation.h"
#include "core/workspace/document_refresh.h"

#include <QUrl>

namespace plateau {
namespace {

bool isNewer(const Import& import, const Dataset& old)
{
    const auto* imported = std::get_if<Imported>(&import.result);
    return imported && isNewerExport(old, imported->dataset);
}

bool isOtherSeries(const Import& import, const Dataset& old)
{
    const auto* imported = std::get_if<Imported>(&import.result);
    const std::string& series = old.origin.settings.series;
    return imported && !series.empty() && !import.inspection.seriesNames.empty()
           && imported->dataset.origin.settings.series != series;
}

/// An export holds years of a product, and the question is about the current release.
Import onCurrentRelease(Import import)
{
    auto* imported = std::get_if<Imported>(&import.result);
    if (const std::string release = imported ? releaseToOpenOn(imported->reading) : std::string(); !release.empty()) {
        imported->dataset.selection.release = release;
        imported->reading = readDataset(imported->dataset);
    }
    return import;
}

} // namespace

Opener::Opener(Project& project, const Analysis& analysis, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis)
{}

void Opener::open(std::vector<Source> sources)
{
    emit aboutToOpen();
    const QString name = sources.front().name;
    enqueue({name, [sources = std::move(sources), current = m_project.currentIndex(),
                    wantsFew = m_keepsFewFailures](const Context& context) {
                 std::vector<Arrival> arrivals;
                 std::set<int> taken;
                 const bool keepsFew = wantsFew || !context.datasets.empty();
                 for (Import& import : importAll(sources, {.keepsFewFailures = keepsFew}, context.progress)) {
                     arrivals.push_back(import.tests ? asTests(import, context, current) : recognise(import, context));
                     const std::optional<int> target = arrivals.back().target;
                     if (target && taken.contains(*target))
                         arrivals.back() = {onCurrentRelease(std::move(import))};
                     else if (target)
                         taken.insert(*target);
                 }
                 return arrivals;
             }});
}

void Opener::openSeparately(std::vector<Source> sources)
{
    const QString name = sources.front().name;
    enqueue({name, [sources = std::move(sources)](const Context& context) {
                 return std::vector{Arrival{onCurrentRelease(importOne(sources, {}, context.progress))}};
             }});
}

void Opener::refreshCurrent(std::vector<Source> sources, const ImportSettings& settings)
{
    const QString name = sources.front().name;
    enqueueFor(m_project.currentIndex(), name, std::bind_front(importOne, std::move(sources), settings), asRefresh);
}

void Opener::rereadCurrent(std::vector<Source> sources, const ImportSettings& settings)
{
    const QString name = sources.front().name;
    enqueueFor(m_project.currentIndex(), name, std::bind_front(importOne, std::move(sources), settings), asRereading);
}

void Opener::take(Imported download, const Document* target)
{
    const QString name = QUrl(toQString(download.dataset.origin.link->address)).host();
    const auto read = [import = Import{name, {}, {}, std::move(download)}](const Progress&) { return import; };
    const auto& documents = m_project.datasets();
    const auto place = std::ranges::find(documents, target, &std::shared_ptr<Document>::get);
    if (place != documents.end())
        enqueueFor(static_cast<int>(place - documents.begin()), name, read, asRefresh);
    else
        enqueue({name, [read](const Context& context) {
                     return std::vector{Arrival{onCurrentRelease(read(context.progress))}};
                 }});
}

void Opener::openSample(const Sample& sample)
{
    enqueue({translated(sample.name), [&sample](const Context&) {
                 return std::vector{Arrival{onCurrentRelease({translated(sample.name), {}, {}, importSample(sample)})}};
             }});
}

void Opener::openText(const QString& text)
{
    openSeparately({{tr("Pasted table"), {}, text.toUtf8()}});
}

void Opener::add(Imported imported)
{
    emit aboutToOpen();
    m_project.add(std::move(imported));
    emit opened();
}

std::optional<BackgroundTask::State> Opener::state() const
{
    if (!m_job)
        return std::nullopt;
    return State{tr("Reading %1").arg(m_queue.front().name), m_job->fraction()};
}

void Opener::cancel()
{
    m_queue.clear();
    startNext();
}

Opener::Arrival Opener::asRefresh(Import import, const Context& context, int target)
{
    auto* imported = std::get_if<Imported>(&import.result);
    if (!imported)
        return {std::move(import)};
    DocumentRefresh result =
        refreshDocument(context.datasets[target], std::move(imported->dataset), context.options, context.progress);
    import.result = std::move(result.refreshed.imported);
    return {std::move(import), target, std::move(result.refreshed.changes), std::move(result.loss)};
}

Opener::Arrival Opener::asRereading(Import import, const Context& context, int target)
{
    auto* imported = std::get_if<Imported>(&import.result);
    if (!imported)
        return {std::move(import)};
    const Document& old = context.datasets[target];
    Refreshed result = plateau::refreshed(old.dataset, old.reading, std::move(imported->dataset));
    import.result = std::move(result.imported);
    return {std::move(import), target, std::move(result.changes)};
}

Opener::Arrival Opener::asTests(Import import, const Context& context, int target)
{
    const std::vector<Document>& datasets = context.datasets;
    if (target < 0 || target >= std::ssize(datasets))
        return {std::move(import)};
    Dataset dataset = datasets[target].dataset;
    const bool hasOwnTests = dataset.layout.kind() == TableKind::Periods && TestColumns::of(dataset.layout).any();
    if (hasOwnTests || !(datasets[target].reading.bugs || dataset.layout.countColumn()) || !dataset.layout.isDated())
        return {std::move(import)};
    std::vector<Text> changes = import.tests->addTo(dataset);
    changes.insert(changes.begin(), Text::tr("Only its test progress changed."));
    SeriesReading reading = readDataset(dataset);
    import.result = Imported{std::move(dataset), std::move(reading)};
    // They are no data set of their own, so there is no offer to open them as one.
    import.sources.clear();
    return {std::move(import), target, std::move(changes)};
}

Opener::Arrival Opener::recognise(Import import, const Context& context)
{
    const std::vector<Document>& datasets = context.datasets;
    for (int target = 0; target < std::ssize(datasets) && !import.sources.empty(); ++target) {
        const Dataset& old = datasets[target].dataset;
        // Each series of a table refreshes its own data set.
        if (isOtherSeries(import, old))
            continue;
        // Settings of its own may be what makes the file readable at all.
        const ImportSettings settings = settingsForFiles(old.origin);
        Import candidate =
            settings == ImportSettings() ? import : importOne(import.sources, settings, context.progress);
        if (isNewer(candidate, old))
            return asRefresh(std::move(candidate), context, target);
    }
    return {onCurrentRelease(std::move(import))};
}

void Opener::enqueueFor(int target, const QString& name, std::function<Import(const Progress&)> read,
                        ToArrival toArrival)
{
    enqueue({name, [read = std::move(read), toArrival, target,
                    wanted = m_project.datasets().at(target)->dataset.name](const Context& context) {
                 Import import = read(context.progress);
                 const bool isStillThere =
                     target < std::ssize(context.datasets) && context.datasets[target].dataset.name == wanted;
                 return std::vector{isStillThere ? toArrival(std::move(import), context, target)
                                                 : Arrival{std::move(import)}};
             }});
}

void Opener::enqueue(Input input)
{
    m_queue.push_back(std::move(input));
    if (!m_job)
        startNext();
}

void Opener::startNext()
{
    m_job.reset();
    if (!m_queue.empty()) {
        const auto work = [read = m_queue.front().read, datasets = m_project.snapshot(),
                           options = m_analysis.options()](const Progress& progress) {
            return read({withReadings(datasets), options, progress});
        };
        m_job.emplace(this, work, [this, revision = m_project.revision()](std::vector<Arrival> arrivals) {
            m_job.reset();
            // A refresh that was worked out before the latest edit would undo it, so it is worked out again.
            if (revision == m_project.revision()
                || std::ranges::none_of(arrivals, [](const Arrival& each) { return each.target.has_value(); }))
                finish(std::move(arrivals));
            startNext();
        });
    }
    emit stateChanged();
}

void Opener::finish(std::vector<Arrival> arrivals)
{
    Input input = std::move(m_queue.front());
    m_queue.pop_front();
    const auto losing = std::ranges::find_if(arrivals, [](const Arrival& each) { return each.loss.has_value(); });
    if (losing != arrivals.end() && !input.mayLose) {
        input.mayLose = true;
        emit lossFound(translated(*losing->loss), [this, input] { enqueue(input); });
        return;
    }
    for (Arrival& arrival : arrivals)
        deliver(std::move(arrival));
}

void Opener::deliver(Arrival arrival)
{
    Import& import = arrival.import;
    if (const auto* refusal = std::get_if<Refusal>(&import.result))
        emit refused(tr("“%1” was not opened. %2").arg(import.name, translated(refusal->reason)), import.sources,
                     refusal->remedy);
    auto* imported = std::get_if<Imported>(&import.result);
    if (!imported)
        return;
    if (!arrival.target) {
        add(std::move(*imported));
        return;
    }
    QStringList sentences{
        tr("“%1” was refreshed from “%2”.").arg(toQString(excerpt(imported->dataset.name)), import.name)};
    std::ranges::transform(arrival.changes, std::back_inserter(sentences), translated);
    m_project.setCurrent(*arrival.target);
    m_project.replace(std::move(*imported), tr("Refresh from %1").arg(import.name));
    emit refreshed(sentences.join(' '), import.sources);
}

} // namespace plateau
