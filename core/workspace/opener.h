#pragma once

#include "core/workspace/analysis.h"
#include "core/workspace/background_task.h"
#include "core/workspace/job.h"
#include "core/workspace/project.h"

#include <deque>

namespace plateau {

struct Sample;

/// Reads inputs on a worker, one drop after another, and puts each good table into the project.
class Opener : public BackgroundTask {
    Q_OBJECT

public:
    Opener(Project& project, const Analysis& analysis, QObject* parent = nullptr);

    /// A newer export of an open data set refreshes it; anything else becomes a data set.
    void open(std::vector<Source> sources);
    /// Whether `open` takes a table with too few failures to fit, although nothing is open to guide its forecast.
    void setKeepsFewFailures(bool keeps) { m_keepsFewFailures = keeps; }
    void openSeparately(std::vector<Source> sources);
    /// Refreshes the current data set, however little the sources resemble it.
    void refreshCurrent(std::vector<Source> sources, const ImportSettings& settings);
    /// Reads the same data otherwise, which is no news: it leaves no snapshot, and asks nothing.
    void rereadCurrent(std::vector<Source> sources, const ImportSettings& settings);
    /// A download refreshes `target`, or without one becomes a data set.
    void take(Imported download, const Document* target);
    void openSample(const Sample& sample);
    void openText(const QString& text);
    /// Adds a table that has been read already.
    void add(Imported imported);

    std::optional<State> state() const override;
    void cancel() override;

signals:
    /// It is emitted before new data are read, or join the project.
    void aboutToOpen();
    void opened();
    void refreshed(const QString& message, const std::vector<plateau::Source>& sources);
    /// A refresh would lose many bugs, and is not made unless `proceed` is called.
    void lossFound(const QString& message, const std::function<void()>& proceed);
    /// The project is as it was.
    void refused(const QString& message, const std::vector<plateau::Source>& sources, plateau::Remedy remedy);

private:
    struct Arrival {
        Import import;
        /// The data set that it refreshes.
        std::optional<int> target = {};
        std::vector<Text> changes = {};
        std::optional<Text> loss = {};
    };
    /// What a worker knows of the project.
    struct Context {
        std::vector<Document> datasets;
        FitOptions options;
        const Progress& progress;
    };
    struct Input {
        QString name;
        std::function<std::vector<Arrival>(const Context&)> read;
        bool mayLose = false;
    };
    using ToArrival = Arrival (*)(Import, const Context&, int target);

    static Arrival asRefresh(Import import, const Context& context, int target);
    static Arrival asRereading(Import import, const Context& context, int target);
    /// Test progress alone joins the data set, if that has dates.
    static Arrival asTests(Import import, const Context& context, int target);
    static Arrival recognise(Import import, const Context& context);
    /// If the data set is gone when its turn comes, the import becomes one of its own.
    void enqueueFor(int target, const QString& name, std::function<Import(const Progress&)> read, ToArrival toArrival);
    void finish(std::vector<Arrival> arrivals);
    void enqueue(Input input);
    void startNext();
    void deliver(Arrival arrival);

    Project& m_project;
    const Analysis& m_analysis;
    bool m_keepsFewFailures = false;
    std::deque<Input> m_queue;
    std::optional<Job> m_job;
};

} // namespace plateau
