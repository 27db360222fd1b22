#pragma once

#include "core/planning/readiness/criterion.h"

#include <QDialog>

class QCheckBox;
class QDateEdit;
class QLineEdit;

namespace plateau {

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
    QDateEdit* m_until;
};

} // namespace plateau
