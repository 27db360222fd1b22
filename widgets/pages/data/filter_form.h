#pragma once

#include "core/io/selection_input.h"
#include "core/workspace/job.h"
#include "core/workspace/project.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QListWidget;
class QToolButton;

namespace plateau {

/// Which rows count: the rules that apply to this table, and a filter on any of its fields.
class FilterForm : public QWidget {
    Q_OBJECT

public:
    explicit FilterForm(Project& project, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeRules();
    void listFields();
    void listValues();
    void showValues(const std::vector<FieldValue>& values);
    void refresh();
    void applyTicks();
    std::string field() const;

    Project& m_project;
    std::map<Rule, QCheckBox*> m_rules;
    QWidget* m_rulePane;
    QComboBox* m_field;
    QListWidget* m_values;
    QToolButton* m_clear;
    /// Counts the values of a long table.
    std::optional<Job> m_counting;
};

} // namespace plateau
