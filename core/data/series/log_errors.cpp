#include "core/data/series/log_errors.h"

#include <algorithm>
#include <unordered_map>

namespace plateau {

std::string patternOf(std::string_view message)
{
    std::string pattern;
    for (std::size_t start = 0; start < message.size();) {
        const std::size_t end = std::min(message.find_first_of(" =:,/()[]'\"", start), message.size() - 1) + 1;
        const std::string_view word = message.substr(start, end - start);
        pattern += word.find_first_of("0123456789") == std::string_view::npos ? word : "#";
        start = end;
    }
    return pattern;
}

bool hasLogMessages(const Layout& layout)
{
    return layout.find(ColumnRole::Message) && layout.find(ColumnRole::Level);
}

void leaveOutIgnoredErrors(const Dataset& dataset, std::vector<Disposition>& dispositions)
{
    const std::set<std::string>& ignored = dataset.selection.ignoredErrors;
    if (ignored.empty() || !hasLogMessages(dataset.layout))
        return;
    const int message = *dataset.layout.find(ColumnRole::Message);
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        if (dispositions[row] == Disposition::Counted && ignored.contains(patternOf(dataset.table.cell(row, message))))
            dispositions[row] = Disposition::Filtered;
    }
}

std::vector<LogError> distinctErrors(const Dataset& dataset, const std::vector<Disposition>& dispositions)
{
    std::vector<LogError> errors;
    if (!hasLogMessages(dataset.layout))
        return errors;
    const int message = *dataset.layout.find(ColumnRole::Message);
    const int time = dataset.layout.timeColumn();
    std::unordered_map<std::string, std::size_t> places;
    for (int row = 0; row < std::ssize(dispositions); ++row) {
        const bool counts = dispositions[row] == Disposition::Counted || dispositions[row] == Disposition::Repeat;
        if (!counts && dispositions[row] != Disposition::Filtered)
            continue;
        const std::optional<DateTime> stamp = parseDateTime(dataset.table.cell(row, time));
        const std::string pattern = patternOf(dataset.table.cell(row, message));
        if (!stamp || (!counts && !dataset.selection.ignoredErrors.contains(pattern)))
            continue;
        const auto [place, isNew] = places.try_emplace(pattern, errors.size());
        if (isNew)
            errors.push_back({pattern, 0, stamp->timestamp, stamp->timestamp, row});
        LogError& error = errors[place->second];
        ++error.count;
        error.row = stamp->timestamp < error.first ? row : error.row;
        error.first = std::min(error.first, stamp->timestamp);
        error.last = std::max(error.last, stamp->timestamp);
    }
    std::ranges::stable_sort(errors, std::greater(), &LogError::count);
    return errors;
}

} // namespace plateau
