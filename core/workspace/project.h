#pragma once

#include "core/data/series_reading.h"

#include <QUndoStack>

namespace plateau {

struct OpenDataset {
    Dataset dataset;
    /// Always of the data set as it now is.
    SeriesReading reading;
    /// Absent until the user chooses; they then follow the data.
    std::optional<double> releaseTime;
    std::optional<double> mission;
};

/// The open data sets, and the one undo stack through which they change. Undoing an edit shows its data set.
class Project : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const std::vector<std::shared_ptr<OpenDataset>>& datasets() const { return m_datasets; }
    /// Null when nothing is open.
    const OpenDataset* current() const { return m_current.get(); }
    void setCurrent(int index);
    QUndoStack* undoStack() { return &m_undoStack; }

    void add(Dataset dataset, SeriesReading reading);

    // These act on the current data set.
    void close();
    void rename(const QString& name);
    void editRows(const RowSplice& splice, const QString& label);
    void setLayout(Layout layout, const QString& label);
    void setReleaseTime(double time) { m_current->releaseTime = time; }
    void setMission(double length) { m_current->mission = length; }

signals:
    /// A data set came or went, was renamed, or became the current one.
    void listChanged();
    /// Around a change of the current data set, or of what its columns mean.
    void tableAboutToReset();
    void tableReset();
    /// Around a RowSplice.
    void rowsAboutToChange(int first, int removed, int inserted);
    void rowsChanged(int first, int removed, int inserted);
    /// Follows `tableReset` and `rowsChanged`.
    void readingChanged();

private:
    /// Pushes an edit of the current data set that is its own inverse.
    void pushSwap(const QString& label, std::function<void(OpenDataset&)> swap);
    void pushPresence(const QString& label, std::shared_ptr<OpenDataset> dataset);
    void show(std::shared_ptr<OpenDataset> dataset);

    std::vector<std::shared_ptr<OpenDataset>> m_datasets;
    std::shared_ptr<OpenDataset> m_current;
    QUndoStack m_undoStack;
};

} // namespace plateau
