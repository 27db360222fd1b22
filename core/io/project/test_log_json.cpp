#include "core/io/project/test_log_json.h"

#include "core/io/keys.h"
#include "core/io/translation.h"

#include <QJsonArray>

#include <algorithm>

namespace plateau {
namespace {

/// The end of the stretch of values, from `first` on, that `belongs` says go with the first.
template <typename Iterator, typename Belongs>
Iterator endOfStretch(Iterator first, Iterator last, Belongs belongs)
{
    return std::find_if_not(first, last, [&](const auto& each) { return belongs(*first, each); });
}

QJsonArray suitesToJson(const std::vector<TestCase>& cases)
{
    QJsonArray suites;
    for (auto test = cases.begin(); test != cases.end();) {
        const auto end = endOfStretch(test, cases.end(), [](const TestCase& a, const TestCase& b) {
            return a.suite == b.suite && a.standsFor == b.standsFor && a.title.empty() == b.title.empty();
        });
        QJsonObject suite{{"suite", toQString(test->suite)}, {"stands_for", test->standsFor}};
        QJsonArray names;
        QJsonArray titles;
        for (; test != end; ++test) {
            names += toQString(test->name);
            if (!test->title.empty())
                titles += toQString(test->title);
        }
        suite["names"] = names;
        suite["titles"] = titles;
        suites += suite;
    }
    return suites;
}

/// Most tests of a suite pass together, so their numbers are written as ranges: "0-41 43".
QJsonArray resultsToJson(const std::vector<TestResult>& results)
{
    QJsonArray batches;
    for (auto result = results.begin(); result != results.end();) {
        const auto end = endOfStretch(result, results.end(), [](const TestResult& a, const TestResult& b) {
            return a.when == b.when && a.outcome == b.outcome;
        });
        QJsonObject batch{{"time", toQString(toText({result->when.wallClock(), true}))},
                          {"offset", result->when.offset},
                          {"outcome", keyOf(result->outcome)}};
        QStringList ranges;
        while (result != end) {
            const int first = result->testCase;
            int last = first;
            while (++result != end && result->testCase == last + 1)
                ++last;
            ranges += first == last ? QString::number(first) : QStringLiteral("%1-%2").arg(first).arg(last);
        }
        batch["cases"] = ranges.join(' ');
        batches += batch;
    }
    return batches;
}

void readResultBatch(const JsonReader& batch, TestLog& log)
{
    constexpr int widestOffset = 101 * 3600;
    constexpr std::size_t mostResults = 20'000'000;
    const int offset = batch["offset"].integer(-widestOffset, widestOffset);
    TestResult result{{batch["time"].timestamp() - offset, offset}, batch["outcome"].choice<TestOutcome>()};
    for (const QString& range : toQString(batch["cases"].text()).split(' ')) {
        bool isNumber = false;
        result.testCase = range.section('-', 0, 0).toInt(&isNumber);
        const int last = range.section('-', -1).toInt();
        const bool isInOrder = log.results.empty() || log.results.back() < result;
        if (!isNumber || !isInOrder || last < result.testCase || last >= std::ssize(log.cases)
            || log.results.size() > mostResults)
            batch["cases"].refuse();
        for (; result.testCase <= last; ++result.testCase)
            log.results.push_back(result);
    }
}

} // namespace

QJsonObject toJson(const TestLog& log)
{
    return {{"cases", suitesToJson(log.cases)}, {"results", resultsToJson(log.results)}};
}

TestLog testLogOf(const JsonReader& json)
{
    TestLog log;
    for (const JsonReader& group : json["cases"].list()) {
        const std::string suite = group["suite"].text();
        const int standsFor = group["stands_for"].integer(0, 1 << 30);
        std::vector<std::string> names = group["names"].texts();
        std::vector<std::string> titles = group["titles"].texts();
        titles.resize(names.size());
        for (std::size_t i = 0; i < names.size(); ++i)
            log.cases.push_back({suite, std::move(names[i]), std::move(titles[i]), standsFor});
    }
    for (const JsonReader& batch : json["results"].list())
        readResultBatch(batch, log);
    return log;
}

} // namespace plateau
