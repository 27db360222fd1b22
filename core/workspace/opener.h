#pragma once

#include "core/io/refresh.h"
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
    explicit Opener(Project& project, QObject* parent = nullptr);

    /// A newer export of an open data set refreshes it; anything else becomes a data set.
    void open(std::vector<Source> sources);
    void openSeparately(std::vector<Source> sources);
    /// Refreshes the current data set, however little the sources resemble it.
    void refreshCurrent(std::vector<Source> sources, const ImportSettings& settings);
    void openSample(const Sample& sample);
    void openText(const QString& text);
    /// For a table that has been read already.
    void add(Imported imported);

    std::optional<State> state() const override;
    void cancel() override;

signals:
    void opened();
    void refreshed(const QString& message, const std::vector<plateau::Source>& sources);
    /// The project is as it was.
    void refused(const QString& message, const std::vector<plateau::Source>& sources, plateau::Remedy remedy);

private:
    struct Arrival {
        Import import;
        /// The data set that it refreshes.
        std::optional<int> target = {};
        std::vector<Text> changes = {};
    };
    using Datasets = std::vector<Document>;
    struct Input {
        QString name;
        std::function<std::vector<Arrival>(const Datasets&, const Progress&)> read;
    };

    static Arrival asRefresh(Import import, const Datasets& datasets, int target);
    /// Test progress alone joins the data set, if that has dates.
    static Arrival asTests(Import import, const Datasets& datasets, int target);
    static Arrival recognise(Import import, const Datasets& datasets, const Progress& progress);
    void enqueue(Input input);
    void startNext();
    void deliver(Arrival arrival);

    Project& m_project;
    std::deque<Input> m_queue;
    std::optional<Job> m_job;
};

} // namespace plateau
