#pragma once

#include "core/workspace/project.h"

#include <QWidget>

namespace plateau {

class PlainLabel;

/// The settings of a model that has no parameters to hold, and what its fit is made of.
class SettingForm : public QWidget {
    Q_OBJECT

public:
    SettingForm(Project& project, const Model& model, QWidget* parent = nullptr);

    /// `fit` is null until it has arrived.
    void present(const Fit* fit);

private:
    QWidget* makeField(const Setting& setting);
    void change(const Setting& setting, double value);

    Project& m_project;
    const Model& m_model;
    /// Each of these shows the value of one setting without announcing it.
    std::vector<std::function<void(double)>> m_presenters;
    PlainLabel* m_derived;
};

} // namespace plateau
