#include "core/io/formats/archive.h"
#include "core/io/formats/containers.h"
#include "core/io/formats/workbooks/number_format.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

/// Cells between bars, and rows between semicolons.
QString drawnSheet(const Sheet& sheet)
{
    QStringList rows;
    for (int row = 0; row < sheet.cells.rowCount(); ++row) {
        QStringList cells;
        for (const std::string& cell : sheet.cells.row(row))
            cells += toQString(cell);
        rows += cells.join('|');
    }
    return rows.join("; ");
}

/// With its parts in unusual places.
QByteArray xlsxOfRows(const QByteArray& rows, const QByteArray& after = {})
{
    const auto related = [](const QByteArray& type, const QByteArray& target) {
        return "<Relationships><Relationship Id='a' Type='x/" + type + "' Target='" + target + "'/></Relationships>";
    };
    return zipOf({{"[Content_Types].xml", "<Types/>"},
                  {"_rels/.rels", related("officeDocument", "/book/main.xml")},
                  {"book/main.xml", "<workbook xmlns:q='q'><sheet name='R&amp;D' q:id='a'/></workbook>"},
                  {"book/_rels/main.xml.rels", related("worksheet", "../Cells%201.xml")},
                  {"cells 1.xml", "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>"}});
}

Sheet firstSheetOf(const QByteArray& bytes)
{
    return readSheets(bytes, {}, runToTheEnd).at(0);
}

} // namespace

/// The expected cells are those that make_libreoffice_workbooks.py puts in.
class WorkbooksTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void everyFormatOfLibreOfficeGivesTheSameCells_data()
    {
        QTest::addColumn<QString>("ending");
        for (const char* ending : {"xls", "xlsx", "ods"})
            QTest::newRow(ending) << ending;
    }

    void everyFormatOfLibreOfficeGivesTheSameCells()
    {
        QFETCH(QString, ending);
        const QString path = sourcePath("tests/fixtures/workbooks/libreoffice." + ending);
        const std::vector<Sheet> sheets = readSheets(contentOf(path), {}, runToTheEnd);
        QCOMPARE(sheets.size(), 9U);
        QVERIFY(!sheets[0].isHidden && sheets[1].isHidden);
        QCOMPARE(drawnSheet(sheets[0]), "Week|Major|Minor|Failures|Effort|Verdict; 1|5|4|9|2.5|schlecht ✗; "
                                        "2|3|3|6|2.5|schlecht ✗; 3|2|1|3|2.5|gut; 4|0|1|1|2.5|gut");
        VERIFY_HOLDS(drawnSheet(sheets[2]), "1|5; 2|#N/A; 3|#DIV/0!");
        QCOMPARE(drawnSheet(sheets[3]), "Failure|Time between failures (hours); 1|2.5; 2|10; 3|36; 4|110.25");
        VERIFY_HOLDS(drawnSheet(sheets[4]), "Date|Time|Title; 2026-03-02|10:30:00|Stall");
        QCOMPARE(drawnSheet(sheets[5]),
                 "ID|Found|Step|Action; B-2|2026-03-02|1|Open; B-3|2026-03-03|1|Open; B-4|2026-03-04|1|Open");
        QCOMPARE(drawnSheet(sheets[6]), "Found|Title; 2026-03-02|a; 2026-03-02|b; 2026-03-02|c; 2026-03-09|d");
        QCOMPARE(drawnSheet(sheets[7]), "Week|Tester|Failures; 1|Ann|9; 2|Ann|5; 3|Ann|2");
        const QString letters = "aäж障bc";
        for (int i = 0; i < letters.size(); ++i)
            QCOMPARE(toQString(sheets[8].cells.cell(i + 1, 0)), QString::number(i) + ' ' + QString(3000, letters[i]));

        VERIFY_HOLDS(refusalOf(importFile(path, {.sheet = "Errors"})), "Row 3");
        const Imported durations = accepted(importFile(path, {.sheet = "Durations"}));
        QCOMPARE(durations.reading.series->end, 158.75);
        QCOMPARE(durations.reading.series->unit, TimeUnit::Hour);
    }

    void aWorkbookCutAnywhereIsRefused()
    {
        const QByteArray whole = contentOf(sourcePath("tests/fixtures/workbooks/libreoffice.xls"));
        for (qsizetype size = 8; size < whole.size() - 512; size += 499)
            VERIFY_HOLDS(refusalOf(importText(whole.left(size))), "damaged");
    }

    void literalTextInANumberFormatIsNoDate()
    {
        for (const char* code : {"0.0 \"man-days\"", "0_D", "0\\d", "[Red]0;[Blue]-0", "General", "0.0E+00", "0 days",
                                 "#,##0.00 [$DKK-406]", "*d0", "G/標準"})
            QVERIFY2(kindOfFormatCode(code) == CellKind::Number, code);
        for (const char* code :
             {"DD.MM.YY", "[$-409]mmm-yy;@", "m\"月\"d\"日\"", "yyyy-mm-dd hh:mm:ss.000", "[$-411]ge.m.d"})
            QVERIFY2(kindOfFormatCode(code) == CellKind::Date, code);
        for (const char* code : {"[h]:mm", "[MM]:SS.0", "[$-409][hh]:mm:ss"})
            QVERIFY2(kindOfFormatCode(code) == CellKind::Duration, code);
        QCOMPARE(kindOfFormatCode("h:mm AM/PM"), CellKind::Clock);
    }

    void partsAreFoundByTheirRelationships()
    {
        const Sheet sheet = firstSheetOf(xlsxOfRows(
            "<row><c t='inlineStr'><is><r><t>a_x000D_</t></r><r><t>b_x005F_x0041_</t></r><rPh><t>no</t></rPh></is></c>"
            "<c t='b'><v>1</v></c><c t='d'><v>2026-03-02T09:30:00Z</v></c><c><f>1+1</f><v/></c></row>"));
        QCOMPARE(sheet.name, std::string("R&D"));
        QCOMPARE(drawnSheet(sheet), "a\rb_x0041_|TRUE|2026-03-02 09:30:00");
        VERIFY_HOLDS(translated(sheet.warnings.at(0)), "no saved value");
        VERIFY_HOLDS(refusalOf(importText(xlsxOfRows("<row><c t='s'><v>4</v></c></row>"))), "damaged");
    }

    void aTableTakesRoomForTheCellsThatAreThere()
    {
        QByteArray strays;
        QByteArray diagonal;
        for (int row = 0; row < 5000; ++row) {
            strays += "<row><c><v>1</v></c><c r='XFD'><v>2</v></c></row>";
            const QByteArray column = QByteArray(1, 'A' + row / 676) + char('A' + row / 26 % 26) + char('A' + row % 26);
            diagonal += "<row><c><v>1</v></c><c r='" + column + "'><v>2</v></c></row>";
        }
        QCOMPARE(firstSheetOf(xlsxOfRows(strays)).cells.row(4999), (Row{"1", "", "2"}));
        const Sheet scattered = firstSheetOf(xlsxOfRows(diagonal));
        QVERIFY(scattered.cells.footprint() < 1'000'000);
        VERIFY_HOLDS(translated(scattered.warnings.at(0)), "far to the right");
    }

    void aMergedCountIsNeverRepeated()
    {
        const QByteArray header = "<table><tr><th>Week<th>Hours<th>Failures";
        QCOMPARE(drawnSheet(firstSheetOf(header + "<tr><td rowspan=2>1<td>8<td rowspan=2>5<tr><td>4</table>")),
                 "Week|Hours|Failures; 1|8|5; 1|4|0");
        QCOMPARE(drawnSheet(firstSheetOf(header + "<tr><td rowspan=2>1<td>8<td>5<tr><td>4<td>3</table>")),
                 "Week|Hours|Failures; 1|8|5; 1|4|3");
        // Some writers leave the value in each of the covered cells.
        QCOMPARE(
            drawnSheet(firstSheetOf(xlsxOfRows("<row><c><v>7</v></c><c><v>7</v></c></row><row><c><v>7</v></c></row>",
                                               "<mergeCell ref='A1:B2'/>"))),
            "7");
    }

    void excelsXmlAndFlatOpenDocumentAreWorkbooks()
    {
        QCOMPARE(
            drawnSheet(firstSheetOf(
                "<?xml version='1.0'?><Workbook xmlns:ss='s'><Worksheet ss:Name='a'><Table><Row><Cell>"
                "<Data ss:Type='Number'>4</Data><Comment><Data>no</Data></Comment></Cell><Cell ss:Index='3'>"
                "<Data ss:Type='DateTime'>2026-03-02T00:00:00.000</Data></Cell></Row></Table></Worksheet></Workbook>")),
            "4||2026-03-02");
        const QByteArray flat =
            "<o:document xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'><table>"
            "<table-row number-rows-repeated='2'><table-cell number-columns-repeated='2' value='3'/>"
            "<table-cell><annotation><p>no</p></annotation><p>a<s/>b</p></table-cell></table-row></table></o:document>";
        QCOMPARE(drawnSheet(firstSheetOf(flat)), "3|3|a b; 3|3|a b");
        VERIFY_HOLDS(refusalOf(importText(QByteArray(flat).replace("rows-repeated='2", "rows-repeated='9000000"))),
                     "the limit");
    }
};

PLATEAU_TEST(WorkbooksTest)
#include "workbooks_test.moc"
