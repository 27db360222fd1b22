#pragma once

#include "core/io/project/project_content.h"

#include <QWidget>

class QToolButton;

namespace plateau {

class DateField;
class NumberField;

/// The start or the end of observation, as a date or a number, with a button that hands it back to the data.
class LimitField : public QWidget {
    Q_OBJECT

public:
    enum class Which { Start, End };

    explicit LimitField(Which which, QWidget* parent = nullptr);

    void present(const Document& document);

signals:
    /// The limit comes as Selection keeps it.
    void chosen(std::optional<double> limit);

private:
    Which m_which;
    DateField* m_date;
    NumberField* m_number;
    QToolButton* m_reset;
};

} // namespace plateau
