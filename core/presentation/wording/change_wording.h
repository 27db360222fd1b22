#pragma once

#include "core/assessment/since_last_time.h"
#include "core/presentation/tables/text_table.h"

#include <QCoreApplication>

namespace plateau {

/// Says what has changed since the last refresh, alike on the Overview, in the report and in the terminal. Refers to
/// its argument.
class ChangeWording {
    Q_DECLARE_TR_FUNCTIONS(ChangeWording)

public:
    /// May put markup around a phrase such as "12 new".
    using Decorate = std::function<QString(BugChange, const QString&)>;

    explicit ChangeWording(const SinceLastTime& since) : m_since(since) {}

    static QString title() { return tr("Since last time"); }
    /// "Since last time (14 Dec 2026): 12 new, 20 closed, so the open bugs went from 50 to 42." It holds no text of the
    /// user's.
    QString counts(const Decorate& decorate = {}) const;
    /// What follows the colon of that sentence, so that it leads from the open bugs of then to those of today.
    QString changes(const Decorate& decorate = {}) const;
    /// The verdict, the criteria won and lost, and the move of the forecast date. May be empty.
    QString outcome() const;
    /// Today's counts against the ranges that were forecast for them. May be empty.
    QString againstForecast() const;
    QString sentences() const;
    /// A row for each snapshot, today's first.
    TextTable table() const;
    /// "Bugs closed since 14 Dec 2026"
    QString name(BugChange change) const;

private:
    QString moment(double value) const;
    QString readiness(const Snapshot& snapshot) const;
    QString dateMove(const Snapshot& then) const;

    const SinceLastTime& m_since;
};

} // namespace plateau
