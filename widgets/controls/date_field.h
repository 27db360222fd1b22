#pragma once

#include "core/data/base/day.h"

#include <QDate>
#include <QLineEdit>

namespace plateau {

/// A field for a date, with a time of day if the stamp on show has one. The user types a date in any common form,
/// picks it from a calendar, or steps it with the arrow keys.
class DateField : public QLineEdit {
    Q_OBJECT

public:
    explicit DateField(QWidget* parent = nullptr);

    /// Shows a stamp without announcing it. What the user is typing stays, unless the stamp is another one.
    void present(const DateTime& stamp, std::optional<Timestamp> earliest = std::nullopt);
    /// Takes a date as if the user had picked it.
    void setDate(QDate date);
    QDate date() const;
    Day day() const { return dayOf(m_stamp.timestamp); }
    /// Takes what has been typed. If that is no date in range, it says why, keeps the date it had and returns false.
    bool takeTypedDate();
    void dropTypedDate();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void chosen(const plateau::DateTime& stamp);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    QString textOf(Timestamp timestamp) const;
    std::optional<Timestamp> typedTimestamp() const;
    void choose(Timestamp timestamp);
    void openCalendar();

    DateTime m_stamp;
    Timestamp m_earliest = 0;
};

} // namespace plateau
