#pragma once

#include "core/data/series/series_reading.h"
#include "core/data/series/trend.h"

#include <QCoreApplication>
#include <QStringList>

namespace plateau {

/// How a data set is described, alike in the window, the report and the terminal.
class DataWording {
    Q_DECLARE_TR_FUNCTIONS(DataWording)

public:
    /// "157 of 219 records, by “Created”, weekly."
    static QString howRead(const Dataset& dataset, const SeriesReading& reading);
    /// That, and what was left out.
    static QString provenance(const Dataset& dataset, const SeriesReading& reading);
    /// "weekly"

    static QString name(Grouping grouping);
    /// "100 failures in 20 weeks"
    static QString summary(const Series& series);
    /// "Failures are slowing (Laplace factor −5.88)"
    static QString trend(const Series& series);
    /// Pairs of a name and a value that describe the data.
    static std::vector<QStringList> facts(const Dataset& dataset, const SeriesReading& reading);
    /// "Left out: titles and notes (2).", or empty.
    static QString leftOut(const std::vector<LeftOut>& leftOut);
    /// Ends a phrase with the language's full stop.
    static QString asSentence(const QString& phrase);
};

} // namespace plateau
