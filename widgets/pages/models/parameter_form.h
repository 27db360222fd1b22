#pragma once

#include "core/workspace/analysis.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;

namespace plateau {

class PlainLabel;

/// One model's parameters with their values, intervals and meanings. Typing a value holds the parameter at it.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    ParameterForm(Project& project, const Model& model, QWidget* parent = nullptr);

    /// `fit` is null until it has arrived.
    void present(const Fit* fit);

private:
    struct Line {
        QLineEdit* value;
        PlainLabel* range;
        PlainLabel* widened;
        QCheckBox* hold;
        std::optional<double> shown = {};
    };

    void readValue(std::size_t index);
    void hold(std::size_t index, std::optional<double> value);

    Project& m_project;
    const Model& m_model;
    std::vector<Line> m_lines;
    PlainLabel* m_rangeHeader;
    PlainLabel* m_widenedHeader;
    PlainLabel* m_derived;
};

} // namespace plateau
