#include "core/data/series/test_columns.h"

#include "core/data/base/number.h"
#include "core/data/table/field.h"

#include <algorithm>

namespace plateau {
namespace {

using HeaderWords = std::initializer_list<std::string_view>;

// A word that ends in * is a stem, and one that begins with * may stand anywhere in a word. Those other than English
// are model-translated.
const HeaderWords wordsForTests{"test",    "tests",  "testcase*", "testf*", "case",  "cases",  "*fälle",
                                "prueba*", "essai*", "*テスト",   "*試験",  "*項目", "*ケース"};
const HeaderWords wordsForPlanned{"plan",      "planned", "planif*", "geplant*", "testplan",
                                  "scheduled", "prévu*",  "*予定",   "*計画"};
const HeaderWords wordsForPassed{"pass",         "passed",  "passes",   "passing", "passés", "bestanden*",
                                 "erfolgreich*", "réussi*", "superad*", "*合格",   "*成功"};
const HeaderWords wordsForRun{"run",           "runs",    "execut*", "completed", "actual", "actuals", "ausgeführt*",
                              "durchgeführt*", "exécut*", "ejecut*", "*実施",     "*消化",  "*実行",   "*実績"};
const HeaderWords wordsForTotals{"*cumul", "*kumul", "*sofar", "*todate", "*累計", "*累積"};
const HeaderWords wordsForOtherThings{"*hour",   "*time", "date",  "effort",  "*rate",  "percent*", "not",    "left",
                                      "remain*", "*bug",  "*fail", "*defect", "fault*", "unexec*",  "nicht*", "*stunde",
                                      "by",      "start", "*率",   "*未",     "*残",    "*不",      "*時間",  "*工数"};

/// Splits a header into lower-case words. "TestsRun" is two words, and so is "testsrun".
std::vector<std::string> wordsOfHeader(std::string_view header)
{
    std::vector<std::string> words(1);
    char previous = ' ';
    for (const char letter : header) {
        const std::string folded = foldedName(std::string_view(&letter, 1));
        const bool startsAWord = (letter >= 'A' && letter <= 'Z' && previous >= 'a' && previous <= 'z')
                                 || (words.back() == "tests" && !folded.empty());
        if ((folded.empty() || startsAWord) && !words.back().empty())
            words.emplace_back();
        words.back() += folded;
        previous = letter;
    }
    return words;
}

bool isHeaderWord(std::string_view word, std::string_view pattern)
{
    if (pattern.starts_with('*'))
        return word.find(pattern.substr(1)) != std::string_view::npos;
    return pattern.ends_with('*') ? word.starts_with(pattern.substr(0, pattern.size() - 1)) : word == pattern;
}

bool holdsAnyOf(const std::vector<std::string>& words, HeaderWords patterns)
{
    return std::ranges::any_of(words, [patterns](const std::string& word) {
        return std::ranges::any_of(patterns, [&word](std::string_view pattern) { return isHeaderWord(word, pattern); });
    });
}

/// The numbers of a column; absent where a cell is empty.
struct TestCells {
    std::string name;
    std::vector<std::optional<double>> values;

    std::vector<double> filled() const
    {
        std::vector<double> numbers;
        for (const std::optional<double>& value : values) {
            if (value)
                numbers.push_back(*value);
        }
        return numbers;
    }

    bool saysTotals() const { return holdsAnyOf({foldedName(name)}, wordsForTotals); }

    /// Never falling, and rising in at least three steps and a third of all.
    bool looksLikeTotals() const
    {
        std::vector<double> numbers = filled();
        const auto steps = std::ssize(numbers) - 1;
        if (!std::ranges::is_sorted(numbers))
            return false;
        const auto rises = std::unique(numbers.begin(), numbers.end()) - numbers.begin() - 1;
        return rises >= 3 && 3 * rises >= steps;
    }

    bool neverFalls() const { return std::ranges::is_sorted(filled()); }

    /// An empty cell before the last filled one adds nothing.
    void accumulate(bool areTotals)
    {
        const auto end =
            std::find_if(values.rbegin(), values.rend(), [](auto value) { return value.has_value(); }).base();
        double total = 0;
        for (auto value = values.begin(); value != end; ++value) {
            total = areTotals ? value->value_or(total) : total + value->value_or(0);
            *value = total;
        }
    }
};

/// Absent, with a warning, if a cell holds anything but a count.
std::optional<TestCells> testCellsOf(const Dataset& dataset, std::optional<int> column,
                                     const std::vector<DatedRow>& rows, std::vector<Text>& warnings)
{
    TestCells cells{column ? dataset.layout.columns[*column].name : std::string(), {}};
    for (const DatedRow& row : rows) {
        const std::string_view text = column ? dataset.table.cell(row.row, *column) : std::string_view();
        const std::optional<double> value = parseNumber(text);
        if (!text.empty() && (!value || *value < 0 || *value > 1e9 || *value != std::floor(*value))) {
            warnings.push_back(Text::tr("Test progress is not used: “%1” in column “%2” is not a number of tests.")
                                   .arg(excerpt(text))
                                   .arg(excerpt(cells.name)));
            return std::nullopt;
        }
        cells.values.push_back(value);
    }
    return cells;
}

} // namespace

TestColumns TestColumns::among(const std::vector<std::string>& names)
{
    constexpr std::size_t longestHeader = 100;
    TestColumns columns;
    bool namesTests = false;
    for (int column = 0; column < std::ssize(names); ++column) {
        if (names[column].size() > longestHeader)
            continue;
        std::vector<std::string> name = wordsOfHeader(names[column]);
        if (foldedName(names[column]).ends_with("todate"))
            std::erase(name, "date");
        if (names[column].find('%') != std::string::npos || holdsAnyOf(name, wordsForOtherThings))
            continue;
        std::optional<int>* role = nullptr;
        if (holdsAnyOf(name, wordsForPlanned))
            role = &columns.planned;
        else if (holdsAnyOf(name, wordsForPassed))
            role = &columns.passed;
        else if (holdsAnyOf(name, wordsForRun))
            role = &columns.run;
        if (role && !*role) {
            *role = column;
            namesTests = namesTests || holdsAnyOf(name, wordsForTests);
        }
    }
    // "Planned" and "Actual" could count anything, but only tests pass.
    const bool areTests = namesTests || (columns.run && columns.passed);
    return areTests && columns.any() ? columns : TestColumns();
}

TestColumns TestColumns::of(const Layout& layout)
{
    std::vector<std::string> names;
    names.reserve(layout.columns.size());
    for (const Column& column : layout.columns)
        names.push_back(isFurther(column.role) ? column.name : std::string());
    return among(names);
}

std::vector<TestPeriod> testPeriodsIn(const Dataset& dataset, const std::vector<DatedRow>& rows,
                                      std::vector<Text>& warnings)
{
    const TestColumns columns = TestColumns::of(dataset.layout);
    std::optional<TestCells> planned = testCellsOf(dataset, columns.planned, rows, warnings);
    std::optional<TestCells> run = testCellsOf(dataset, columns.run, rows, warnings);
    std::optional<TestCells> passed = testCellsOf(dataset, columns.passed, rows, warnings);
    if (!planned || !run || !passed)
        return {};

    const TestCells& leading = columns.run ? *run : *passed;
    const bool seemTotals = leading.looksLikeTotals() && planned->neverFalls();
    if (seemTotals && !leading.saysTotals())
        warnings.push_back(Text::tr("The numbers in “%1” never fall, so the tests were read as running totals.")
                               .arg(excerpt(leading.name)));
    const bool areTotals = seemTotals || leading.saysTotals();
    // A plan that stays the same beside running totals is the whole plan, unless more than that have been run.
    const bool planIsTotal = planned->saysTotals()
                             || (planned->neverFalls() && areTotals && !planned->filled().empty()
                                 && (planned->looksLikeTotals() || leading.filled().empty()
                                     || planned->filled().back() >= leading.filled().back()));
    planned->accumulate(planIsTotal);
    run->accumulate(areTotals);
    passed->accumulate(areTotals || passed->saysTotals());

    std::vector<TestPeriod> periods;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (run->values[i] && passed->values[i] > run->values[i]) {
            warnings.push_back(Text::tr("Test progress is not used: by row %1 of its table, more tests have passed "
                                        "than were run.")
                                   .arg(rows[i].row + 1));
            return {};
        }
        if (!periods.empty() && periods.back().end == rows[i].end)
            periods.pop_back();
        periods.push_back({rows[i].end, planned->values[i], run->values[i], passed->values[i]});
    }
    return periods;
}

} // namespace plateau
