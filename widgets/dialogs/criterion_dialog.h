#pragma once

#include "core/assessment/readiness.h"

#include <QDialog>

class QComboBox;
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

private:
    void offerValues();
    void refresh();

    std::shared_ptr<const ReleaseToday> m_today;
    /// The form edits its first filter, and keeps any others.
    Criterion m_original;
    QFormLayout* m_form;
    QComboBox* m_kind;
    QSpinBox* m_limit;
    QDoubleSpinBox* m_share;
    QSpinBox* m_days;
    QComboBox* m_field;
    QListWidget* m_values;
    PlainLabel* m_result;
    QPushButton* m_accept = nullptr;
};

} // namespace plateau
