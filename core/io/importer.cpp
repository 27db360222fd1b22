#include "core/io/importer.h"

#include "core/data/series/test_columns.h"
#include "core/data/tracker/bugs.h"
#include "core/io/formats/containers.h"
#include "core/io/layouts/date_column.h"
#include "core/io/layouts/record_keys.h"
#include "core/io/layouts/record_table.h"
#include "core/io/layouts/sheet_choice.h"
#include "core/io/layouts/tagging.h"
#include "core/io/layouts/tracker_roles.h"
#include "core/io/results/test_results.h"
#include "core/io/translation.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>

#include <future>

namespace plateau {
namespace {

/// An Import whose data set has been read, but not yet dated and judged.
struct Draft {
    Import import;
    std::optional<Dataset> dataset;
    int pages = 1;
    /// The checksum of each source.
    std::vector<std::shared_future<std::string>> checksums = {};
};

/// Runs `step`, and records its refusal in the draft.
template <typename Step>
void attempt(Draft& draft, Step step)
{
    try {
        step();
        return;
    } catch (const Refusal& refusal) {
        draft.import.result = refusal;
    } catch (const std::bad_alloc&) {
        draft.import.result = Refusal(Text::tr("There is not enough memory to read it."));
    }
    draft.dataset.reset();
}

void addDraft(std::vector<Draft>& drafts, Draft draft)
{
    const auto whole = std::ranges::find_if(drafts, [&](const Draft& other) {
        return draft.dataset && other.dataset && arePages(*other.dataset, *draft.dataset);
    });
    if (whole == drafts.end()) {
        drafts.push_back(std::move(draft));
        return;
    }
    const Source& source = draft.import.sources.front();
    if (std::ranges::count(whole->import.sources, source.path, &Source::path) == 0) {
        whole->import.sources.push_back(source);
        whole->checksums.push_back(draft.checksums.front());
    }
    ++whole->pages;
    whole->import.inspection.sheet.paging.add(draft.import.inspection.sheet.paging);
    attempt(*whole, [&] { appendPage(*whole->dataset, *draft.dataset); });
}

/// Hashes on another thread, since that takes about as long as reading the cells.
std::future<std::string> startChecksum(QByteArray bytes)
{
    return std::async([bytes = std::move(bytes)]() mutable {
        const QByteArray own = std::exchange(bytes, {});
        return QCryptographicHash::hash(own, QCryptographicHash::Sha256).toHex().toStdString();
    });
}

std::optional<ZonedTime> dateOfFile(const Source& source)
{
    const QDateTime modified = QFileInfo(source.path).lastModified();
    return modified.isValid() ? std::optional(ZonedTime{modified.toSecsSinceEpoch(), modified.offsetFromUtc()})
                              : std::nullopt;
}

/// Gives the test progress to each table with dates; or without any table, to an import of its own.
void handOutTests(const std::shared_ptr<const TestResults>& results, const std::vector<Source>& sources,
                  std::vector<Draft>& drafts)
{
    if (drafts.empty()) {
        const Refusal alone(
            results->isEmpty()
                ? Text::tr("The test results hold no test case.")
                : Text::tr("It holds only test progress. Open it together with the bugs that it belongs to."));
        drafts.push_back({{sources.front().name, sources, {}, alone, results->isEmpty() ? nullptr : results}, {}});
    }
    for (Draft& draft : drafts) {
        if (!draft.dataset)
            continue;
        if (!draft.dataset->layout.isDated() && !results->isEmpty()) {
            draft.dataset->origin.warnings.push_back(
                Text::tr("The test progress was not used: it is joined by date, and the table has no dates."));
        } else if (draft.dataset->layout.kind() == TableKind::Records
                   || !TestColumns::of(draft.dataset->layout).any()) {
            results->addTo(*draft.dataset);
        }
    }
}

void readSource(std::vector<Draft>& drafts, TestResults& tests, const Source& source, const ImportSettings& settings,
                const Progress& progress)
{
    Draft unread{{source.name, {source}, {}, {}}, {}};
    std::vector<Content> files;
    std::shared_future<std::string> checksum;

    attempt(unread, [&] {
        QByteArray bytes = source.path.isEmpty() ? source.bytes : readFile(source.path);
        checksum = startChecksum(bytes);
        files = unpack({source.name.toStdString(), std::move(bytes)});
    });
    if (files.empty())
        drafts.push_back(std::move(unread));
    for (std::size_t i = 0; i < files.size(); ++i) {
        Draft draft{{toQString(files[i].name), {source}, {}, {}}, {}, 1, {checksum}};
        std::vector<Dataset> series;
        bool holdsOnlyTests = false;
        attempt(draft, [&] {
            const auto overall = [&](double part) { return progress((i + part) / files.size()); };
            holdsOnlyTests = tests.takeFile(files[i], settings, dateOfFile(source), overall);
            if (holdsOnlyTests)
                return;
            std::vector<Sheet> sheets = readSheets(std::exchange(files[i].bytes, {}), settings, overall);
            holdsOnlyTests = tests.takeSheets(sheets, files[i].name, settings, dateOfFile(source));
            if (!holdsOnlyTests)
                series = readBestSheet(std::move(sheets), settings, draft.import.inspection);
        });
        if (series.empty() && !holdsOnlyTests)
            drafts.push_back(draft);
        for (Dataset& dataset : series) {
            Draft own = draft;
            own.dataset = std::move(dataset);
            addDraft(drafts, std::move(own));
        }
    }
}

Refusal refusalOf(const Dataset& dataset, const std::vector<CellProblem>& problems, bool isAcross)
{
    const CellProblem& first = problems.front();
    const std::string& column = dataset.layout.columns[first.column].name;
    const int line = dataset.table.sourceLine(first.row);
    Text text = column.empty() ? Text::tr("Row %1: %2").arg(line).arg(first.reason)
                               : Text::tr("Row %1, column “%2”: %3").arg(line).arg(excerpt(column)).arg(first.reason);
    if (isAcross)
        text = Text::tr("Column %1, row “%2”: %3").arg(line).arg(excerpt(column)).arg(first.reason);
    if (problems.size() > 1)
        text =
            Text::tr("%1 Further down, %n more cell(s) need mending.", nullptr, static_cast<int>(problems.size() - 1))
                .arg(text);
    return Refusal(text, Remedy::Options);
}

void finishRecords(Dataset& dataset, int pages, const Import& import)
{
    const Sheet& sheet = import.inspection.sheet;
    const bool isJson = sheet.format == SheetFormat::Json;
    countKeysOnce(dataset, pages > 1 || isJson ? Pages::Several : Pages::One);
    forgetFixesOfReopened(dataset);
    const int records = dataset.table.rowCount();
    // The last page of a whole export is seldom full.
    const bool arePagesFull =
        isJson && (pages == 1 || !sheet.paging.ends)
        && std::ranges::any_of(std::array{20, 30, 50, 100}, [&](int size) { return records == pages * size; });
    if (const std::optional<Text> missing = missingPages(sheet.paging, records)) {
        dataset.origin.warnings.push_back(*missing);
        dataset.origin.gap = ExportGap::MissingRecords;
    } else if (!import.sources.front().isWhole && sheet.paging.statedTotal != records
               && !dataset.layout.find(ColumnRole::Level) && (isUsualRowCap(records) || arePagesFull)) {
        dataset.origin.warnings.push_back(
            Text::tr("There are exactly %1 records, which is where many exports stop. Are some missing?").arg(records));
        dataset.origin.gap = ExportGap::RowCap;
    }
    if (import.sources.front().isWhole)
        assignTrackerRolesAfresh(dataset);
    else
        assignTrackerRoles(dataset);
    dataset.layout.columns.push_back({{}, ColumnRole::LeftOut});
}

void finish(Draft& draft)
{
    Imported imported{std::move(*draft.dataset), {}};
    Dataset& dataset = imported.dataset;
    const bool isFile = !draft.import.sources.front().path.isEmpty();
    dataset.name = (isFile ? QFileInfo(draft.import.name).completeBaseName() : draft.import.name).toStdString();
    if (const std::string& series = dataset.origin.settings.series; !series.empty()) {
        dataset.name += " – " + series;
        draft.import.name += toQString(" – " + series);
    }
    for (const Source& source : draft.import.sources) {
        if (isFile)
            dataset.origin.files.push_back(QFileInfo(source.path).absoluteFilePath().toStdString());
    }

    standardiseDates(dataset);
    if (dataset.layout.kind() == TableKind::Records)
        finishRecords(dataset, draft.pages, draft.import);
    imported.reading = readDataset(dataset);
    if (!imported.reading.problems.empty())
        throw refusalOf(dataset, imported.reading.problems, draft.import.inspection.isAcross);
    const bool rulesCouldHelp =
        dataset.table.rowCount() - imported.reading.count(Disposition::Undated) >= fewestFailures
        && !imported.reading.applicableRules.empty();
    const bool isWantedAsItIs = imported.reading.sparse && dataset.origin.settings.keepsFewFailures;
    dataset.origin.settings.keepsFewFailures = false;
    const bool canBeJudged = imported.reading.bugs && imported.reading.bugs->closing != Closing::Unknown;
    if (imported.reading.insufficientData && !rulesCouldHelp && !isWantedAsItIs && !canBeJudged)
        throw Refusal(*imported.reading.insufficientData, Remedy::Options);
    for (const std::shared_future<std::string>& checksum : draft.checksums)
        dataset.origin.checksums.push_back(checksum.get());
    draft.import.result = std::move(imported);
}

/// The series of one table share its dates, and so any question about them.
bool repeatsRefusal(const Import& import, const Import& previous)
{
    const auto* own = std::get_if<Refusal>(&import.result);
    const auto* earlier = std::get_if<Refusal>(&previous.result);
    return own && earlier && own->reason == earlier->reason && !import.inspection.seriesNames.empty()
           && import.sources.front().name == previous.sources.front().name;
}

/// The first file of which nothing could be read. Null if there is none.
const Import* firstUnreadFile(const std::vector<Import>& imports)
{
    const auto unread = std::ranges::find_if(imports, [&imports](const Import& import) {
        return std::holds_alternative<Refusal>(import.result)
               && std::ranges::none_of(imports, [&import](const Import& other) {
                      return std::holds_alternative<Imported>(other.result)
                             && std::ranges::count(other.sources, import.sources.front().path, &Source::path) > 0;
                  });
    });
    return unread == imports.end() ? nullptr : &*unread;
}

/// A file of the same kind that could not be read may be another page of the records.
void noteUnreadPages(std::vector<Import>& imports)
{
    for (Import& import : imports) {
        auto* imported = std::get_if<Imported>(&import.result);
        const auto mayBeItsPage = [&import](const Import& other) {
            return std::holds_alternative<Refusal>(other.result)
                   && QFileInfo(other.name).suffix() == QFileInfo(import.name).suffix();
        };
        if (imported && imported->dataset.layout.kind() == TableKind::Records
            && std::ranges::any_of(imports, mayBeItsPage))
            imported->dataset.origin.gap = ExportGap::MissingRecords;
    }
}

} // namespace

Source Source::ofFile(const QString& path)
{
    return {QFileInfo(path).fileName(), path.isEmpty() ? QStringLiteral(".") : path};
}

std::vector<Import> importAll(const std::vector<Source>& sources, const ImportSettings& settings,
                              const Progress& progress)
{
    constexpr double readingShare = 0.7;
    std::vector<Import> imports;
    try {
        std::vector<Draft> drafts;
        const auto tests = std::make_shared<TestResults>();
        for (std::size_t i = 0; i < sources.size(); ++i)
            readSource(drafts, *tests, sources[i], settings,
                       [&](double part) { return progress(readingShare * (i + part) / sources.size()); });
        handOutTests(tests, sources, drafts);
        for (Draft& draft : drafts) {
            reportOrStop(progress, readingShare + (1 - readingShare) * imports.size() / drafts.size());
            if (draft.dataset)
                attempt(draft, [&] { finish(draft); });
            if (imports.empty() || !repeatsRefusal(draft.import, imports.back()))
                imports.push_back(std::move(draft.import));
        }
        noteUnreadPages(imports);
    } catch (const Cancelled&) {
        imports.assign(1, {});
    }
    return imports;
}

Import importOne(const std::vector<Source>& sources, const ImportSettings& settings, const Progress& progress)
{
    std::vector<Import> imports = importAll(sources, settings, progress);
    const auto good = std::ranges::find_if(
        imports, [](const Import& import) { return std::holds_alternative<Imported>(import.result); });
    if (good == imports.end())
        return std::move(imports.front());
    if (const Import* unread = firstUnreadFile(imports)) {
        Import refused = *unread;
        auto& refusal = std::get<Refusal>(refused.result);
        refusal.reason = Text::tr("“%1” cannot be read. %2").arg(refused.name.toStdString()).arg(refusal.reason);
        return refused;
    }
    Origin& origin = std::get<Imported>(good->result).dataset.origin;
    const auto holdsOtherBugs = [&good](const Import& other) {
        const auto* imported = std::get_if<Imported>(&other.result);
        return &other != &*good && imported && imported->reading.bugs;
    };
    if (std::ranges::any_of(imports, holdsOtherBugs))
        origin.gap = ExportGap::MissingRecords;
    const auto otherSeries =
        settings.series.empty() ? std::max<int>(std::ssize(good->inspection.seriesNames) - 1, 0) : 0;
    if (otherSeries > 0)
        origin.warnings.push_back(
            Text::tr("The series “%1” was read. The table holds %n more, which the import options can choose.", nullptr,
                     otherSeries)
                .arg(excerpt(origin.settings.series)));
    if (const int otherFiles = static_cast<int>(imports.size()) - 1 - otherSeries; otherFiles > 0)
        origin.warnings.push_back(
            Text::tr("Only “%1” was read, and not the %n other file(s) with it.", nullptr, otherFiles)
                .arg(good->name.toStdString()));
    return std::move(*good);
}

} // namespace plateau
