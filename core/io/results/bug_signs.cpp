#include "core/io/layouts/column_sample.h"
#include "core/io/layouts/record_roles.h"
#include "core/io/results/outcome_words.h"
#include "core/io/results/test_sheets.h"
#include "core/io/translation.h"

#include <QRegularExpression>

namespace plateau {
namespace {

/// Test managers give their cases the type Regression.
bool isTypeOfBug(std::string_view type)
{
    return Phrase(type).means("defect") && !foldedWords(toQString(type)).contains("regress");
}

bool isStatusOfBug(std::string_view status)
{
    const Phrase words(status);
    return outcomeOfWord(status) == TestOutcome::Unknown && (words.means("open") || words.means("closed"));
}

} // namespace

bool namesTestCase(std::string_view header)
{
    static const QRegularExpression name("^(test ?case|test|case|tc|scenario|testfall|cas de test|caso de "
                                         "(prueba|teste)|テストケース|テスト項目|試験項目|"
                                         "测试用例|用例) ?(id|key|no|nr|number|name|title|summary|番号|编号)?$");
    return name.match(foldedWords(toQString(header))).hasMatch();
}

bool describesBugs(const Table& cells, int headerRow)
{
    const std::vector<int> rows = sampledRows(cells, headerRow + 1);
    bool hasWorkflow = false;
    bool hasNames = false;
    bool namesTests = false;
    for (int column = 0; column < cells.width(headerRow); ++column) {
        const std::string_view header = cells.cell(headerRow, column);
        const ColumnRole role = recordRoleOfHeader(header);
        // A bug may name the test that found it, but only after its own key or title.
        namesTests = namesTests || (!hasNames && namesTestCase(header));
        hasNames = hasNames || role == ColumnRole::Key || role == ColumnRole::Message;
        if (role != ColumnRole::Key && role != ColumnRole::Type && role != ColumnRole::Status)
            continue;
        const ColumnSample values(cells, column, rows);
        if (role == ColumnRole::Key && Phrase(header).means("failure") && values.filled() >= 0.9 * std::ssize(rows)
            && !namesTests)
            return true;
        if (role == ColumnRole::Type && values.shareOfCells(isTypeOfBug) > 0.1)
            return true;
        if (role == ColumnRole::Type && values.shareOfCells(namesTestCase) > 0.5)
            namesTests = true;
        hasWorkflow = hasWorkflow || (role == ColumnRole::Status && values.shareOfCells(isStatusOfBug) > 0.2);
    }
    return hasWorkflow && hasNames && !namesTests;
}

} // namespace plateau
