#pragma once

#include "core/document/document.h"

#include <QDialog>

class QCheckBox;
class QLineEdit;
class QPushButton;

namespace plateau {

class DateField;
class PlainLabel;

/// Asks for the name and the dates of a new release. The document has bugs.
class DrawnReleaseDialog : public QDialog {
    Q_OBJECT

public:
    explicit DrawnReleaseDialog(const Document& document, QWidget* parent = nullptr);

    DrawnRelease release() const;

private:
    /// Why the release cannot be added; empty if it can.
    QString objection() const;
    void refresh();

    std::vector<DrawnRelease> m_others;
    QLineEdit* m_name;
    DateField* m_first;
    QCheckBox* m_hasEnded;
    DateField* m_last;
    PlainLabel* m_objection;
    QPushButton* m_add = nullptr;
};

} // namespace plateau
