#pragma once

#include "core/assessment/readiness.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QDoubleSpinBox;
class QFormLayout;
class QListWidget;
class QPushButton;
class QSpinBox;

namespace plateau {

class PlainLabel;

/// The form for one criterion. It offers the file's own fields and values, and shows how the criterion stands today.
class CriterionDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself.
    CriterionDialog(std::shared_ptr<const ReleaseToday> today, const Criterion& criterion, QWidget* parent);

    Criterion criterion() const;
    Reach reach() const;

private:
    void offerValues();
    void takeTicks();
    void refresh();

    std::shared_ptr<const ReleaseToday> m_today;
    Criterion m_original;
    /// The values that are ticked in each field, in the order of the fields' names.
    std::vector<Filter> m_where;
    QFormLayout* m_form;
    QComboBox* m_kind;
    QSpinBox* m_limit;
    QDoubleSpinBox* m_share;
    QSpinBox* m_days;
    QComboBox* m_field;
    QListWidget* m_values;
    QLineEdit* m_name;
    QCheckBox* m_carriedOver;
    QCheckBox* m_onlyThisRelease;
    /// Absent until the user has said.
    std::optional<bool> m_countsCarriedOver;
    PlainLabel* m_result;
    QPushButton* m_accept = nullptr;
};

} // namespace plateau
