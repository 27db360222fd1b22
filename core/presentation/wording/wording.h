#pragma once

#include "core/fitting/fit.h"
#include "core/models/quantity.h"

#include <QCoreApplication>

namespace plateau {

/// How figures and terms are written, alike in the window, the report and the terminal.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    /// Stands for a figure that does not exist.
    static QString none() { return QStringLiteral("–"); }

    /// Writes this many significant digits, with trailing zeros. Very large and very small numbers look like 1.2×10⁹.
    static QString figure(std::optional<double> value, int digits = 4);
    /// Four significant digits; more for a value so close to 1 that four would hide the difference.
    static QString parameter(double value);
    /// A time or count that the user gave: up to six digits, without trailing zeros.
    static QString number(double value);
    /// An estimated number of faults: one decimal below 1,000, unless it is whole.
    static QString faults(std::optional<double> value);
    /// A forecast count: whole, and good to two digits at best.
    static QString roughCount(std::optional<double> count);
    static QString percent(std::optional<double> share);
    /// Writes whole percent, since a chance is known no better.
    static QString chance(std::optional<double> share);
    /// Shows cents only below 100. `currency` may be empty.
    static QString money(std::optional<double> amount, std::string_view currency);
    /// Rounds to three digits, for a cost that rests on a forecast.
    static QString roughMoney(std::optional<double> amount, std::string_view currency);
    /// Writes a number for a field or a cell, without group separators. `typedNumber` reads it back.
    static QString editable(double value);
    /// Absent for anything but a finite number. A group separator is refused: 0,435 must never become 435.
    static std::optional<double> typedNumber(const QString& text);
    static QString reading(Quantity quantity, std::optional<double> value);

    /// "weeks"
    static QString units(TimeUnit unit);
    /// "week" after 1, and otherwise "weeks"
    static QString unitFor(double value, TimeUnit unit);
    /// "per week"
    static QString perUnit(TimeUnit unit);
    /// The label with "per week" for %1, and "weeks" for %2.
    static QString withUnits(QString label, TimeUnit unit);
    /// "1 week", "2.5 weeks"
    static QString duration(double value, TimeUnit unit);
    /// "2.5 weeks", or "15 hours" for 0.021 months: to two digits, in a unit that suits it.
    static QString roughDuration(double value, TimeUnit unit);
    /// "93.67 to 135.7", "0.5 to open" or "held", for an entry of `Fit::estimates`. Empty if it has no interval.
    static QString rangeOf(const Fit& fit, std::size_t estimate);
    static QString parameterRange(const Interval& interval);
    static QString remainingRange(const Fit& fit);
    /// "6 to 26.7", or "981 or more".
    static QString faultRange(const Interval& interval);
    /// A line for each entry of `Fit::estimates` from `first` on.
    static QString estimatesFrom(const Fit& fit, std::size_t first);
    /// A sentence on the part of the data that is fitted; empty if all is.
    static QString window(const FitWindow& window, const Series& series);
    /// "22 Dec 2025", with the time if the stamp has one.
    static QString date(const DateTime& stamp);
    /// A time of a series: "22 Dec 2025", or for data without dates "30 weeks".
    static QString timeOrDate(double time, const Series& series);
    /// Writes a time that was computed as "24.3 weeks", and a date that lies far ahead as "May 2027".
    static QString roughTimeOrDate(double time, const Series* series);

    /// Whether `roughTimeOrDate` names a day.
    static bool namesADay(double time, const Series* series);

    static QString name(FitStatus status);
    /// The status's name; but that of a fit which is not to be trusted says why, or points to its notes.
    static QString status(const Fit& fit);
    static QString meaning(FitStatus status);
    static QString name(FitMethod method);
    static QString name(ModelFamily family);
    static QString sentences(const std::vector<Text>& texts);

    /// For a tooltip, which would otherwise take the user's text for markup, and would not wrap.
    static QString toolTip(const QString& plainText);
};

} // namespace plateau
