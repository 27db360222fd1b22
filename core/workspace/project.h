#pragma once

#include "core/io/importer.h"
#include "core/io/project/project_content.h"
#include "core/planning/readiness/question.h"
#include "core/workspace/job.h"

#include <QUndoStack>

namespace plateau {

/// The open documents, and the one undo stack through which they change. Undoing an edit shows its data set.
/// After an edit of a long table's rows, its reading is pending until a worker has made the new one.
class Project : public QObject {
    Q_OBJECT

public:
    /// A drag, or typing, is undone as a whole.
    enum class Undo { EachTime, AsOneRun };

    using QObject::QObject;

    const std::vector<std::shared_ptr<Document>>& datasets() const { return m_datasets; }
    /// Null when nothing is open.
    const Document* current() const { return m_current.get(); }
    /// -1 when nothing is open.
    int currentIndex() const;
    /// Copies that a worker may keep. One that needs their readings passes them through `withReadings`.
    std::vector<Document> snapshot() const;
    void setCurrent(int index);
    /// The team of the current data set, or with nothing open the team without one. Absent until the user makes one.
    const std::optional<TeamScenario>& team() const { return m_current ? m_current->team : m_team; }
    const std::optional<TeamScenario>& teamWithoutDataset() const { return m_team; }
    void setTeam(std::optional<TeamScenario> team, const QString& label);
    bool isEmpty() const { return m_datasets.empty() && !m_team; }
    QUndoStack* undoStack() { return &m_undoStack; }
    /// Rises with every edit, undo and reset.
    int revision() const { return m_revision; }

    /// Starts afresh with these, and nothing to undo.
    void reset(std::vector<Document> datasets, int current, std::optional<TeamScenario> team = {});
    void add(Imported imported);

    // These act on the current data set.
    void close();
    void rename(const QString& name);
    void replace(Imported imported, const QString& label);
    void editRows(const RowSplice& splice, const QString& label) { spliceRows({splice}, label); }
    /// Makes several splices as one edit. They run from the top down, and number the rows as they are before it.
    void spliceRows(const std::vector<RowSplice>& splices, const QString& label);
    /// A column that gets another role keeps it when the data set is refreshed.
    void setLayout(Layout layout, const QString& label);
    void setSelection(Selection selection, const QString& label);
    /// An empty name shows all releases.
    void showRelease(const std::string& name);
    void setDrawnReleases(std::vector<DrawnRelease> releases, const std::string& shown, const QString& label);
    /// `change` gets the choices on the axis of the series.
    void choose(const QString& label, const std::function<void(Choices&)>& change, Undo undo = Undo::EachTime);
    /// Changes the criteria or the confidence, for the product or for the release on show alone.
    void changeTerms(const QString& label, Reach reach, const std::function<void(ReleaseTerms&)>& change,
                     Undo undo = Undo::EachTime);
    /// Gives another data set of the project the criteria of this one.
    void copyCriteriaTo(int index);
    void answer(const Question& question, const Answer& answer);
    /// A waiver of the same key gives way to it.
    void waive(const Waiver& waiver);
    void withdrawWaiver(const std::string& key);
    void setWindow(const FitWindow& window);
    /// Without a value, this frees the parameter.
    void hold(const Model& model, std::string_view parameter, std::optional<double> value);
    void setCovariates(std::optional<std::vector<std::string>> names);
    /// Adds an earlier data set, or takes away the one of its name.
    void setEarlier(const EarlierDataset& earlier, bool isUsed);
    void setReleaseTime(double time);
    void setMission(double length);
    void setNotes(const QString& notes);
    void setReportTitle(const QString& title);

    // And these also need a series.
    /// Sets the model of the scenario on show, if that names one; and otherwise that of the data set.
    void setForecastModel(const Model* model);
    /// Sets the target of the scenario on show.
    void setTarget(double intensity);
    /// An edited copy of the one on show takes its place.
    void setScenario(const ReleaseScenario& scenario, const QString& label, Undo undo = Undo::EachTime);
    /// And shows it. It gets a name that no other has.
    void addScenario(ReleaseScenario scenario, const QString& label);
    void removeScenario();
    void showScenario(int index);

signals:
    /// A data set came or went, was renamed, or became the current one.
    void listChanged();
    /// Around a change of the current data set, of its whole table, or of what its columns mean.
    void tableAboutToReset();
    void tableReset();
    /// Around an edit that removes or inserts at most one run of rows. It may rewrite any other row.
    void rowsAboutToChange(int first, int removed, int inserted);
    void rowsChanged(int first, int removed, int inserted);
    /// Around every change that may give another series.
    void readingAboutToChange();

    void readingChanged();
    /// The window, a held value, or the model to forecast by.
    void fitChoicesChanged();
    void scenariosChanged();
    /// The release time or the mission.
    void whatIfChanged();
    void teamChanged();
    /// It is emitted before the other signals of a `reset`.
    void wasReset();
    /// Anything that a project file holds has changed.
    void edited();

private:
    /// Pushes an edit of the current data set that is its own inverse.
    void pushSwap(const QString& label, std::function<void(Document&)> swap, Undo undo = Undo::EachTime);
    /// Edits with the same label and the same `run`, if that is not null, are undone together.
    void push(const QString& label, std::function<void()> swap, const Document* run = nullptr);
    void pushChoices(const QString& label, ChoicesByRelease choices, bool changesSeries, Undo undo);
    /// Applies the steps, and leaves in their place the steps that undo them.
    void applySteps(Document& document, std::vector<RowSplice>& steps);
    void announceChoices(const Choices& before);
    void pushPresence(const QString& label, std::shared_ptr<Document> dataset);
    void show(std::shared_ptr<Document> dataset);
    /// Every new reading of an open data set comes through here, which drops any that is under way.
    void setReading(Document& document, SeriesReading reading);
    /// Starts on the first reading that is pending, unless one is under way.
    void readPending();

    std::vector<std::shared_ptr<Document>> m_datasets;
    std::shared_ptr<Document> m_current;
    std::optional<TeamScenario> m_team;
    int m_revision = 0;
    QUndoStack m_undoStack;
    /// The data set that `m_readingJob` reads. Null without that job.
    std::shared_ptr<Document> m_beingRead;
    std::optional<Job> m_readingJob;
};

/// Returns the documents with each pending reading made now.
std::vector<Document> withReadings(std::vector<Document> datasets);

} // namespace plateau
