#include "core/io/output/series_export.h"

#include "core/data/base/number.h"
#include "core/io/output/output_file.h"

namespace plateau {
namespace {

// The headers are not translated: they are for other programs, and for reading back.

std::string withUnit(const std::string& name, TimeUnit unit)
{
    return key(unit) ? name + " (" + std::string(*key(unit)) + "s)" : name;
}

/// In the layout of Rsrat, the only common one that can hold quiet time.
std::vector<Row> rowsOfTimes(const Series& series)
{
    const bool endsQuietly = series.end > series.times.back();
    std::vector<Row> rows{endsQuietly ? Row{withUnit("time", series.unit), "fault", "indicator"}
                                      : Row{withUnit("failure time", series.unit)}};
    for (std::size_t i = 0; i < series.times.size(); ++i)
        rows.push_back(endsQuietly ? Row{plainNumber(series.times[i] - series.periodStart(i)), "0", "1"}
                                   : Row{plainNumber(series.times[i])});
    if (endsQuietly)
        rows.push_back({plainNumber(series.end - series.times.back()), "0", "0"});
    return rows;
}

std::vector<Row> rowsOfCounts(const Series& series)
{
    std::vector<Row> rows{{withUnit("cumulative time", series.unit), "failures", "cumulative failures"}};
    std::int64_t total = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i)
        rows.push_back({plainNumber(series.times[i]), std::to_string(series.counts[i]),
                        std::to_string(total += series.counts[i])});
    const auto addColumn = [&rows](const std::string& name, const auto& cellOf) {
        rows.front().push_back(name);
        for (std::size_t i = 1; i < rows.size(); ++i)
            rows[i].push_back(cellOf(i - 1));
    };
    if (!series.fixedSoFar.empty())
        addColumn("cumulative fixed", [&](std::size_t i) { return std::to_string(series.fixedSoFar[i]); });
    if (series.calendar)
        addColumn("period end", [&](std::size_t i) { return toText(series.calendar->stampAt(series.times[i])); });
    for (const Covariate& covariate : series.covariates)
        addColumn(covariate.name, [&](std::size_t i) { return plainNumber(covariate.values[i]); });
    return rows;
}

} // namespace

QByteArray toCsv(const Series& series)
{
    return toDelimited(series.kind == SeriesKind::Times ? rowsOfTimes(series) : rowsOfCounts(series), Separator::Comma);
}

} // namespace plateau
