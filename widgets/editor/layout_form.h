#pragma once

#include "core/workspace/project.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace plateau {

class NumberField;

/// Lets the user say what the table's cells mean, and so correct any guess of the importer's.
class LayoutForm : public QWidget {
    Q_OBJECT

public:
    explicit LayoutForm(Project& project, QWidget* parent = nullptr);

private:
    void refresh();
    void change(const QString& label, const std::function<void(Layout&)>& edit);

    Project& m_project;
    QFormLayout* m_form;
    QComboBox* m_unit;
    QComboBox* m_timeRole;
    QComboBox* m_countRole;
    NumberField* m_end;
};

} // namespace plateau
