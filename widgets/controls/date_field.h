#pragma once

#include "core/data/base/timestamp.h"

#include <QDateTimeEdit>

namespace plateau {

/// A field for a date, with a time of day if the stamp on show has one.
class DateField : public QDateTimeEdit {
    Q_OBJECT

public:
    explicit DateField(QWidget* parent = nullptr);

    /// Shows a stamp without announcing it.
    void present(const DateTime& stamp, std::optional<Timestamp> earliest = std::nullopt);

signals:
    void chosen(const plateau::DateTime& stamp);

private:
    bool m_hasTime = false;
};

} // namespace plateau
