#include "core/workspace/project.h"

#include "core/io/layouts/tagging.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

/// Exchanges a stored value with the live one, so undoing is doing it again.
class SwapCommand : public QUndoCommand {
public:
    SwapCommand(QString label, std::function<void()> swap, const Document* run) : m_swap(std::move(swap)), m_run(run)
    {
        // The label ends up in a menu, where & marks a shortcut.
        setText(label.replace('&', "&&"));
    }

    void redo() override { m_swap(); }
    void undo() override { m_swap(); }
    int id() const override { return m_run ? 0 : -1; }

    /// The first of a run holds the value from before it, so the later ones can simply go.
    bool mergeWith(const QUndoCommand* other) override
    {
        return other->text() == text() && static_cast<const SwapCommand*>(other)->m_run == m_run;
    }

private:
    std::function<void()> m_swap;
    const Document* m_run;
};

QString shortName(const Dataset& dataset)
{
    return toQString(excerpt(dataset.name));
}

} // namespace

int Project::currentIndex() const
{
    return m_current ? static_cast<int>(std::ranges::find(m_datasets, m_current) - m_datasets.begin()) : -1;
}

std::vector<Document> Project::snapshot() const
{
    std::vector<Document> copies;
    copies.reserve(m_datasets.size());
    for (const std::shared_ptr<Document>& document : m_datasets)
        copies.push_back(*document);
    return copies;
}

void Project::setCurrent(int index)
{
    show(m_datasets.at(index));
}

void Project::setTeam(std::optional<TeamScenario> team, const QString& label)
{
    if (team == this->team())
        return;
    if (m_current) {
        pushSwap(label, [this, other = std::move(team)](Document& document) mutable {
            std::swap(document.team, other);
            emit teamChanged();
        });
        return;
    }
    push(label, [this, other = std::move(team)]() mutable {
        std::swap(m_team, other);
        emit teamChanged();
    });
}

void Project::reset(std::vector<Document> datasets, int current, std::optional<TeamScenario> team)
{
    emit wasReset();
    m_team = std::move(team);
    m_undoStack.clear();
    m_readingJob.reset();
    m_beingRead.reset();
    m_datasets.clear();
    for (Document& document : datasets)
        m_datasets.push_back(std::make_shared<Document>(std::move(document)));
    ++m_revision;
    show(m_datasets.empty() ? nullptr : m_datasets.at(current));
    emit teamChanged();
    readPending();
}

void Project::add(Imported imported)
{
    const QString label = tr("Open %1").arg(shortName(imported.dataset));
    pushPresence(label, std::make_shared<Document>(std::move(imported.dataset), std::move(imported.reading)));
}

void Project::close()
{
    pushPresence(tr("Close %1").arg(shortName(m_current->dataset)), m_current);
}

void Project::rename(const QString& name)
{
    pushSwap(tr("Rename %1").arg(shortName(m_current->dataset)),
             [this, other = name.toStdString()](Document& document) mutable {
                 std::swap(document.dataset.name, other);
                 emit listChanged();
             });
}

void Project::replace(Imported imported, const QString& label)
{
    pushSwap(label, [this, other = std::move(imported)](Document& document) mutable {
        emit readingAboutToChange();
        emit tableAboutToReset();
        std::swap(document.dataset, other.dataset);
        SeriesReading older = document.reading;
        setReading(document, std::move(other.reading));
        other.reading = std::move(older);
        emit tableReset();
        emit readingChanged();
    });
}

void Project::spliceRows(const std::vector<RowSplice>& splices, const QString& label)
{
    // Each step either rewrites rows or changes their number, since item views need to know which.
    std::vector<RowSplice> steps;
    Dataset touched = m_current->dataset;
    int shift = 0;
    for (const RowSplice& splice : splices) {
        touched.rememberOriginals(splice);
        const auto inserted = static_cast<int>(splice.inserted.size());
        const int common = std::min(splice.removed, inserted);
        const auto rest = splice.inserted.begin() + common;
        if (common > 0)
            steps.push_back({splice.first + shift, common, {splice.inserted.begin(), rest}, splice.sourceLines});
        if (inserted != splice.removed)
            steps.push_back({splice.first + shift + common, splice.removed - common, {rest, splice.inserted.end()}});
        shift += inserted - splice.removed;
    }
    if (steps.empty())
        return;
    pushSwap(label,
             [this, steps = std::move(steps), originals = std::move(touched.originals)](Document& document) mutable {
                 emit readingAboutToChange();
                 std::swap(document.dataset.originals, originals);
                 applySteps(document, steps);
                 emit readingChanged();
             });
}

void Project::applySteps(Document& document, std::vector<RowSplice>& steps)
{
    const auto apply = [&] {
        for (RowSplice& step : steps)
            step = document.dataset.table.apply(step);
        std::ranges::reverse(steps);
        setReading(document, isLong(document.dataset.table) ? SeriesReading::pending() : readDataset(document.dataset));
    };
    const auto resizes = [](const RowSplice& step) { return step.removed != std::ssize(step.inserted); };
    if (std::ranges::count_if(steps, resizes) > 1) {
        emit tableAboutToReset();
        apply();
        emit tableReset();
        return;
    }
    const auto found = std::ranges::find_if(steps, resizes);
    const int first = found == steps.end() ? 0 : found->first;
    const int removed = found == steps.end() ? 0 : found->removed;
    const int inserted = found == steps.end() ? 0 : static_cast<int>(found->inserted.size());
    emit rowsAboutToChange(first, removed, inserted);
    apply();
    emit rowsChanged(first, removed, inserted);
}

void Project::setLayout(Layout layout, const QString& label)
{
    if (layout == m_current->dataset.layout)
        return;
    ImportSettings settings = m_current->dataset.origin.settings;
    for (std::size_t i = 0; i < layout.columns.size(); ++i) {
        const Column& column = layout.columns[i];
        if (column != m_current->dataset.layout.columns[i] && !column.name.empty())
            settings.roles[column.name] = column.role;
    }
    pushSwap(label, [this, layout = std::move(layout), settings = std::move(settings)](Document& document) mutable {
        emit readingAboutToChange();
        emit tableAboutToReset();
        std::swap(document.dataset.layout, layout);
        std::swap(document.dataset.origin.settings, settings);
        setReading(document, readDataset(document.dataset));
        emit tableReset();
        emit readingChanged();
    });
}

void Project::setSelection(Selection selection, const QString& label)
{
    if (selection == m_current->dataset.selection)
        return;
    pushSwap(label, [this, other = std::move(selection)](Document& document) mutable {
        emit readingAboutToChange();
        std::swap(document.dataset.selection, other);
        setReading(document, isLong(document.dataset.table) ? SeriesReading::pending() : readDataset(document.dataset));
        emit readingChanged();
    });
}

void Project::showRelease(const std::string& name)
{
    setSelection(m_current->selectionOf(name),
                 name.empty() ? tr("Show All Releases") : tr("Show Release %1").arg(toQString(excerpt(name))));
}

void Project::setDrawnReleases(std::vector<DrawnRelease> releases, const std::string& shown, const QString& label)
{
    std::ranges::stable_sort(releases, std::greater(), &DrawnRelease::start);
    m_undoStack.beginMacro(label);
    showRelease({});
    pushSwap(label, [this, other = std::move(releases)](Document& document) mutable {
        emit readingAboutToChange();
        std::swap(document.drawnReleases, other);
        setReading(document, document.reading);
        emit readingChanged();
    });
    showRelease(shown);
    m_undoStack.endMacro();
}

void Project::choose(const QString& label, const std::function<void(Choices&)>& change, Undo undo)
{
    Choices changed = m_current->choices();
    change(changed);
    if (changed == m_current->choices())
        return;
    // The earlier data sets travel with the series.
    const bool changesSeries = changed.earlier != m_current->choices().earlier;
    pushChoices(label, m_current->choicesWith(std::move(changed)), changesSeries, undo);
}

void Project::pushChoices(const QString& label, ChoicesByRelease choices, bool changesSeries, Undo undo)
{
    const auto swap = [this, changesSeries, other = std::move(choices)](Document& document) mutable {
        const Choices before = document.choices();
        ChoicesByRelease older = document.choicesAsMade();
        if (changesSeries)
            emit readingAboutToChange();
        document.restoreChoices(std::move(other));
        other = std::move(older);
        if (changesSeries)
            emit readingChanged();
        announceChoices(before);
    };
    pushSwap(label, swap, undo);
}

void Project::setEarlier(const EarlierDataset& earlier, bool isUsed)
{
    choose(tr("Choose Earlier Data"), [&](Choices& choices) {
        std::erase_if(choices.earlier, [&](const EarlierDataset& each) { return each.name == earlier.name; });
        if (isUsed)
            choices.earlier.push_back(earlier);
    });
}

void Project::announceChoices(const Choices& before)
{
    const Choices& now = m_current->choices();
    if (now.window != before.window || now.held != before.held || now.covariates != before.covariates
        || now.forecastModel != before.forecastModel || now.phases != before.phases)
        emit fitChoicesChanged();
    if (now.scenarios != before.scenarios || now.scenarioOnShow != before.scenarioOnShow
        || now.waivers != before.waivers || now.inherited != before.inherited)
        emit scenariosChanged();
    // The release date that the user has not chosen depends on whether there are criteria.
    if (now.terms().criteria.empty() != before.terms().criteria.empty() || now.releaseTime != before.releaseTime
        || now.mission != before.mission || now.backlog != before.backlog || now.shipped != before.shipped)
        emit whatIfChanged();
}

void Project::push(const QString& label, std::function<void()> swap, const Document* run)
{
    const auto edit = [this, swap = std::move(swap)] {
        swap();
        ++m_revision;
        emit edited();
        // The reading starts later, so that edits which follow one another at once are read once.
        QMetaObject::invokeMethod(this, &Project::readPending, Qt::QueuedConnection);
    };
    m_undoStack.push(new SwapCommand(label, edit, run));
}

void Project::pushSwap(const QString& label, std::function<void(Document&)> swap, Undo undo)
{
    const auto edit = [this, target = m_current, swap = std::move(swap)] {
        show(target);
        swap(*target);
    };
    push(label, edit, undo == Undo::AsOneRun ? m_current.get() : nullptr);
}

void Project::pushPresence(const QString& label, std::shared_ptr<Document> dataset)
{
    const auto place = std::ranges::find(m_datasets, dataset) - m_datasets.begin();
    push(label, [this, place, dataset = std::move(dataset)] {
        const bool wasAbsent = std::erase(m_datasets, dataset) == 0;
        if (wasAbsent) {
            m_datasets.insert(m_datasets.begin() + place, dataset);
            show(dataset);
        } else if (dataset != m_current) {
            emit listChanged();
        } else {
            show(m_datasets.empty() ? nullptr : m_datasets[std::max<std::ptrdiff_t>(place - 1, 0)]);
        }
    });
}

void Project::show(std::shared_ptr<Document> dataset)
{
    if (dataset == m_current)
        return;
    emit readingAboutToChange();
    emit tableAboutToReset();
    m_current = std::move(dataset);
    emit tableReset();
    emit readingChanged();
    emit listChanged();
}

void Project::setReading(Document& document, SeriesReading reading)
{
    if (m_beingRead.get() == &document) {
        m_readingJob.reset();
        m_beingRead.reset();
    }
    document.setReading(std::move(reading));
}

void Project::readPending()
{
    const auto pending = std::ranges::find_if(
        m_datasets, [](const std::shared_ptr<Document>& document) { return document->reading.isPending; });
    if (m_readingJob || pending == m_datasets.end())
        return;
    m_beingRead = *pending;
    const auto read = [dataset = m_beingRead->dataset](const Progress&) { return readDataset(dataset); };
    m_readingJob.emplace(this, read, [this](SeriesReading reading) {
        const std::shared_ptr<Document> document = m_beingRead;
        if (document == m_current)
            emit readingAboutToChange();
        // Whoever heard that signal may have made another edit.
        if (document != m_beingRead)
            return;
        setReading(*document, std::move(reading));
        if (document == m_current)
            emit readingChanged();
        readPending();
    });
}

std::vector<Document> withReadings(std::vector<Document> datasets)
{
    for (Document& document : datasets) {
        if (document.reading.isPending)
            document.setReading(readDataset(document.dataset));
    }
    return datasets;
}

} // namespace plateau
