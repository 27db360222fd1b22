#pragma once

#include "core/io/importer.h"
#include "core/workspace/activity.h"
#include "core/workspace/job.h"
#include "core/workspace/project.h"

#include <deque>

namespace plateau {

struct Sample;

/// Reads inputs on a worker, one after another, and adds each good one to the project.
class Opener : public Activity {
    Q_OBJECT

public:
    explicit Opener(Project& project, QObject* parent = nullptr);

    void openFile(const QString& path);
    void openSample(const Sample& sample);
    void openText(const QString& text);

    std::optional<State> state() const override;
    void cancel() override;

signals:
    void opened();
    /// The project is as it was.
    void refused(const QString& message);

private:
    struct Input {
        QString name;
        std::function<ImportResult(const Progress&)> read;
    };

    void enqueue(Input input);
    void startNext();
    void finish(ImportResult result);

    Project& m_project;
    std::deque<Input> m_queue;
    std::optional<Job> m_job;
};

} // namespace plateau
