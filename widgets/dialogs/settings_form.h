#pragma once

#include "core/io/importer.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;

namespace plateau {

/// The import settings that concern the file as a whole. Each says what "automatic" came to.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    explicit SettingsForm(const ImportSettings& settings, QWidget* parent = nullptr);

    /// Leaves the roles alone.
    void writeInto(ImportSettings& settings) const;
    void present(const Inspection& inspection);
    void focusDateOrder();

signals:
    void changed();
    /// It is emitted before `changed`, if the columns may be other ones now.
    void columnsChanged();

private:
    QComboBox* m_sheet;
    QComboBox* m_series;
    QSpinBox* m_header;
    QComboBox* m_encoding;
    QComboBox* m_separator;
    QComboBox* m_decimal;
    QComboBox* m_dateOrder;
    QLineEdit* m_pattern;
    QCheckBox* m_swap;
};

} // namespace plateau
