#include "core/io/results/test_report.h"

#include "core/io/formats/sheet.h"
#include "core/io/refusal.h"
#include "core/io/results/outcome_words.h"

#include <algorithm>

namespace plateau {

TestReport::Time TestReport::timeOf(std::string_view text)
{
    constexpr Timestamp endOf1970 = 365 * secondsPerDay;
    const std::optional<WrittenDate> date = m_dates.parse(trimmed(text), BareNumbers::AreDates);
    if (!date)
        return std::nullopt;
    const std::optional<DateTime> one = date->resolved(m_dateOrder.value_or(DateOrder::DayFirst));
    const std::optional<DateTime> other = date->resolved(m_dateOrder.value_or(DateOrder::MonthFirst));
    const std::optional<DateTime> stamp = one ? one : other;
    if (!stamp || (other && other->timestamp != stamp->timestamp) || stamp->timestamp < endOf1970)
        return std::nullopt;
    const int offset = date->offset.value_or(0);
    return ZonedTime{stamp->timestamp - offset, offset};
}

TestOutcome TestReport::outcomeOf(std::string_view word)
{
    const auto known = m_outcomes.find(word);
    return known != m_outcomes.end() ? known->second : m_outcomes.emplace(word, outcomeOfWord(word)).first->second;
}

void TestReport::addTest(std::string suite, std::string name, Time when, TestOutcome outcome)
{
    const int occurrence = ++m_occurrences[suite + '\0' + name];
    append({{std::move(suite), std::move(name)}, when, outcome}, occurrence);
}

void TestReport::addResult(TestCase test, Time when, TestOutcome outcome)
{
    const int occurrence = m_occurrences.try_emplace(test.suite + '\0' + test.name, 1).first->second;
    append({std::move(test), when, outcome}, occurrence);
}

void TestReport::addSuiteFailure(std::string suite, std::string name, Time when, int lostTests)
{
    append({{std::move(suite), std::move(name), {}, std::max(lostTests, 1)}, when, TestOutcome::Failed}, 1);
}

bool TestReport::hasOnlyPasses() const
{
    return std::ranges::all_of(m_entries, [](const Entry& entry) { return entry.outcome == TestOutcome::Passed; });
}

void TestReport::append(Entry entry, int occurrence)
{
    if (std::ssize(m_entries) == mostRows)
        throw Refusal(Text::tr("It holds more than %1 test results, which is the limit.").arg(mostRows));
    if (occurrence > 1)
        entry.test.name += " #" + std::to_string(occurrence);
    m_failures += entry.outcome == TestOutcome::Failed ? 1 : 0;
    m_entries.push_back(std::move(entry));
}

void TestReport::moveInto(TestLogBuilder& log, const std::string& fileName, Time fileDate, std::vector<Text>& warnings)
{
    constexpr int mostWordsNamed = 5;
    if (m_entries.empty()) {
        warnings.push_back(Text::tr("“%1” holds no test case.").arg(excerpt(fileName)));
        return;
    }
    Time latest = std::ranges::max_element(m_entries, {}, &Entry::when)->when;
    if (!latest && !fileDate)
        throw Refusal(Text::tr("The test results have no timestamp."));
    if (!latest) {
        latest = fileDate;
        // One warning for any number of files, since a build may write hundreds.
        warnings.push_back(Text::tr("Some test results have no timestamp that can be read, so the date of their file "
                                    "was used."));
    }
    int named = 0;
    for (const auto& [word, outcome] : m_outcomes) {
        if (outcome == TestOutcome::Unknown && ++named <= mostWordsNamed)
            warnings.push_back(
                Text::tr("The test outcome “%1” is not known, so it does not count as a pass.").arg(excerpt(word)));
    }
    for (Entry& entry : std::exchange(m_entries, {}))
        log.add(std::move(entry.test), entry.when.value_or(*latest), entry.outcome);
}

} // namespace plateau
