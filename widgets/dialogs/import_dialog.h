#pragma once

#include "core/workspace/job.h"
#include "core/workspace/project.h"
#include "widgets/charts/task_queue.h"

#include <QDialog>

namespace plateau {

class ChartView;
class Notice;
class RawTable;
class SettingsForm;

/// A file's raw rows beside what the importer makes of them, with every setting at hand. It reads the file
/// again on a worker after each change.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(std::vector<Source> sources, ImportSettings settings, QWidget* parent = nullptr);

    bool isReading() const { return m_job.has_value(); }
    const ImportSettings& settings() const { return m_settings; }
    /// Once it has been accepted.
    Imported imported() const { return {m_preview.current()->dataset, m_preview.current()->reading}; }

private:
    QWidget* makePanes();
    void chooseRole(const std::string& column, std::optional<ColumnRole> role);
    void read();
    void present(Import import);

    std::vector<Source> m_sources;
    ImportSettings m_settings;
    /// Holds the one data set that the settings give, if they give one.
    Project m_preview;
    TaskQueue m_queue;
    SettingsForm* m_form;
    RawTable* m_raw;
    ChartView* m_chart;
    Notice* m_verdict;
    QPushButton* m_import = nullptr;
    std::optional<Job> m_job;
};

} // namespace plateau
