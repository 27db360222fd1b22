#pragma once

#include <QDialog>

class QListWidget;
class QPushButton;

namespace plateau {

class PhaseEditor;
class PlainLabel;
class TimeField;

/// The code drops as a list, for exact times and for the keyboard. Each button acts at once. It needs a series, and
/// closes and deletes itself when that changes.
class PhasesDialog : public QDialog {
    Q_OBJECT

public:
    PhasesDialog(PhaseEditor& editor, QWidget* parent);

private:
    QLayout* makeButtons();
    void refresh();
    void followSelection();
    void showTime(double time);

    PhaseEditor& m_editor;
    QListWidget* m_list;
    TimeField* m_field;
    PlainLabel* m_outcome;
    /// The buttons that act on the selected code drop.
    QList<QPushButton*> m_needSelection;
    double m_time = 0;
};

} // namespace plateau
