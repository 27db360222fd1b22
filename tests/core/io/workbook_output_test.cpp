#include "core/io/formats/archive.h"
#include "core/io/formats/workbook.h"
#include "core/io/output/workbook_output.h"
#include "tests/support/data/test_data.h"

#include <QXmlStreamReader>

using namespace plateau;
using namespace plateau::test;

namespace {

std::vector<Sheet> sheetsReadBack(const QByteArray& workbook)
{
    ZipReader zip(workbook);
    return readXlsx([&zip](const QString& name) { return zip.read(name); }, runToTheEnd);
}

QByteArray workbookOfOneRow(const SheetRow& row)
{
    return toXlsx("t", {OutputSheet::of("Only", {}, {row})});
}

bool hasOnlyWellFormedParts(const QByteArray& workbook)
{
    ZipReader zip(workbook);
    return std::ranges::all_of(zip.names(), [&zip](const QString& name) {
        QXmlStreamReader xml(zip.read(name));
        while (!xml.atEnd())
            xml.readNext();
        return !xml.hasError();
    });
}

} // namespace

class WorkbookOutputTest : public QObject {
    Q_OBJECT

private slots:
    void numbersAndDatesAreNotText()
    {
        const QByteArray workbook = workbookOfOneRow(
            {1.0 / 3, 2e-300, Share{0.125}, DateTime{timestampOf("2026-03-02"), false},
             DateTime{timestampOf("2026-03-02 18:00:00"), true}, true, std::nan(""), std::optional<double>()});
        const QString xml = ZipReader(workbook).read("xl/worksheets/sheet1.xml");
        // 1 January 2026 is day 46023 of a spreadsheet.
        for (const char* value : {"0.3333333333333333", "2E-300", "0.125", "46083", "46083.75"})
            VERIFY_HOLDS(xml, QStringLiteral("<v>%1</v>").arg(value));
        QVERIFY(!xml.contains("inlineStr") && xml.count("<c ") == 6);
        QCOMPARE(sheetsReadBack(workbook).front().cells.cell(0, 4), "2026-03-02 18:00:00");
    }

    void usersTextStaysText()
    {
        const QStringList texts{"=1+1",        "+SUM(A1)",      "@x",       "{=A1}", "<r><t>b</t></r>",
                                "&amp; \"x\"", "_x0041_x0042_", "不具合 🐞", "007",   "https://example.com"};
        const QByteArray workbook = workbookOfOneRow({texts.begin(), texts.end()});
        const QString xml = ZipReader(workbook).read("xl/worksheets/sheet1.xml");
        QVERIFY(!xml.contains("<f") && !xml.contains("<hyperlink") && !xml.contains("<r>"));
        QCOMPARE(xml.count("t=\"inlineStr\""), texts.size());
        const Row read = sheetsReadBack(workbook).front().cells.row(0);
        for (qsizetype i = 0; i < texts.size(); ++i)
            QCOMPARE(toQString(read.at(i)), texts[i]);
    }

    void whatXmlCannotHoldIsReplacedAndALongTextIsCut()
    {
        const QString odd = QString("a") + QChar(0) + QChar(0x1b) + QChar(0xffff) + QChar(0xd800) + "b";
        const QString bugs = QStringLiteral("🐞").repeated(20'000);
        const QByteArray workbook = toXlsx(odd, {OutputSheet::of(odd, {odd}, {{'x' + bugs}})});
        QVERIFY(hasOnlyWellFormedParts(workbook));
        const Table cells = sheetsReadBack(workbook).front().cells;
        QCOMPARE(toQString(cells.cell(0, 0)), 'a' + QString(4, QChar::ReplacementCharacter) + 'b');
        QCOMPARE(toQString(cells.cell(1, 0)), 'x' + bugs.left(32'764) + "…");
    }

    void sheetNamesAreLegalAndUnique()
    {
        std::vector<OutputSheet> tables;
        const QString longName(40, 'n');
        for (const QString& name : QStringList{"a/b:[c]?*\\", "'Ä'", "'ä'", "History", "", longName, longName})
            tables.push_back(OutputSheet::of(name, {}, {{1}}));
        QStringList names;
        for (const Sheet& sheet : sheetsReadBack(toXlsx("t", tables)))
            names += toQString(sheet.name);
        QCOMPARE(names, (QStringList{"a b c", "’Ä’", "’ä’ (2)", "History (2)", "(2)", longName.left(31),
                                     longName.left(27) + " (2)"}));
    }

    void aTableTooLongForASheetGoesOnInTheNext()
    {
        const OutputSheet table{"Data", {"n"}, 7, [](std::size_t index) { return SheetRow{index}; }};
        QStringList found;
        for (const Sheet& sheet : sheetsReadBack(toXlsx("t", {table}, runToTheEnd, 4))) {
            found += toQString(sheet.name);
            for (int row = 0; row < sheet.cells.rowCount(); ++row)
                found += toQString(sheet.cells.cell(row, 0));
        }
        QCOMPARE(found.join(' '), "Data n 0 1 2 Data (2) n 3 4 5 Data (3) n 6");
    }

    void itCanBeStopped()
    {
        const OutputSheet table{"Data", {}, 5000, [](std::size_t index) { return SheetRow{index}; }};
        const auto stopHalfway = [](double done) { return done > 0.5 ? Proceed::Stop : Proceed::Continue; };
        QVERIFY_THROWS_EXCEPTION(Cancelled, toXlsx("t", {table}, stopHalfway));
    }
};

PLATEAU_TEST(WorkbookOutputTest)
#include "workbook_output_test.moc"
