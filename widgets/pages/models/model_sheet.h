#pragma once

#include "core/workspace/analysis.h"

#include <QScrollArea>

class QComboBox;
class QHBoxLayout;

namespace plateau {

class CovariatePicker;
class ChartView;
class Notice;
class ParameterForm;
class PlainLabel;
class SettingForm;
class TableView;
class TaskQueue;

/// One model's own page: what it assumes, its formula, its parameters, and how its curve responds to each.
class ModelSheet : public QScrollArea {
    Q_OBJECT

public:
    ModelSheet(Project& project, Analysis& analysis, TaskQueue& queue, QWidget* parent = nullptr);

    void choose(const Model* model);
    void refresh();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();
    void refreshNotice(const Fit* fit);
    void refreshCharts(const Series& series, const ModelFit& entry);
    void addChart();

    Project& m_project;
    Analysis& m_analysis;
    TaskQueue& m_queue;
    const Model* m_model = nullptr;
    QComboBox* m_chooser;
    PlainLabel* m_description;
    PlainLabel* m_formula;
    PlainLabel* m_answer;
    PlainLabel* m_test;
    Notice* m_notice;
    QHBoxLayout* m_top;
    QHBoxLayout* m_chartRow;
    CovariatePicker* m_covariates;
    TableView* m_phases;
    /// A model has one or the other.
    ParameterForm* m_form = nullptr;
    SettingForm* m_settings = nullptr;
    /// m(t) with its band, and then the model's own charts or one for each parameter. Spare ones are hidden.
    std::vector<ChartView*> m_charts;
};

} // namespace plateau
