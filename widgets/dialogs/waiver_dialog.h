#pragma once

#include "core/planning/readiness/criterion.h"

#include <QDialog>

class QCheckBox;
class QLineEdit;

namespace plateau {

class DateField;

/// Asks why a bug is waived, and optionally by whom and until when. It deletes itself.
class WaiverDialog : public QDialog {
    Q_OBJECT

public:
    WaiverDialog(std::string key, std::string_view title, Day today, QWidget* parent);

    Waiver waiver() const;

private:
    std::string m_key;
    QLineEdit* m_reason;
    QLineEdit* m_by;
    QCheckBox* m_expires;
    DateField* m_until;
};

} // namespace plateau
