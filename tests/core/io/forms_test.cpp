#include "core/io/output/json_output.h"
#include "tests/support/data/test_data.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

using namespace plateau;
using namespace plateau::test;

namespace {

bool holdsPattern(const QString& text, const QJsonValue& pattern)
{
    return pattern.isString()
           && text.contains(QRegularExpression(pattern.toString(), QRegularExpression::CaseInsensitiveOption));
}

/// A figure is wanted as it is, or within a pair of bounds.
bool isFigureWanted(const QJsonValue& figure, const QJsonValue& wanted)
{
    if (wanted.isString())
        return figure == wanted;
    const QJsonArray bounds = wanted.isArray() ? wanted.toArray() : QJsonArray{wanted, wanted};
    return figure.isDouble() && figure.toDouble() >= bounds[0].toDouble() - 1e-6
           && figure.toDouble() <= bounds[1].toDouble() + 1e-6;
}

} // namespace

/// tests/fixtures/forms/expected.json gives each file's right answer, and why it is hard.
class FormsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void eachFormGivesItsRightAnswer_data()
    {
        QTest::addColumn<QJsonObject>("wanted");
        const QJsonObject answers =
            QJsonDocument::fromJson(contentOf(sourcePath("tests/fixtures/forms/expected.json"))).object();
        QVERIFY(!answers.isEmpty());
        for (const QString& name : answers.keys())
            QTest::newRow(qPrintable(name)) << answers[name].toObject();
    }

    void eachFormGivesItsRightAnswer()
    {
        QFETCH(const QJsonObject, wanted);
        ImportSettings settings;
        if (const QJsonArray options = wanted["options"].toArray(); !options.isEmpty()) {
            QCOMPARE(options[0].toString(), "--date-column");
            settings.roles[options[1].toString().toStdString()] = ColumnRole::Date;
        }
        const ImportResult result = importFile(sourcePath("tests/fixtures/forms/") + QTest::currentDataTag(), settings);
        if (const QString refusal = refusalOf(result); !refusal.isEmpty() || wanted.contains("refused")) {
            QVERIFY2(holdsPattern(refusal, wanted["refused"]) || holdsPattern(refusal, wanted["or_refused"]),
                     qPrintable(refusal));
            return;
        }
        const Imported imported = accepted(result);
        const QJsonObject figures = dataToJson({imported.dataset, imported.reading});
        for (const QString key : {"failures", "fixed", "periods", "end", "unit", "first", "last"})
            QVERIFY2(!wanted.contains(key) || isFigureWanted(figures[key], wanted[key]),
                     qPrintable(key + " in " + QJsonDocument(figures).toJson()));
        QVERIFY2(!wanted.contains("warns") || holdsPattern(warningsOf(imported), wanted["warns"]),
                 qPrintable(warningsOf(imported)));
    }
};

PLATEAU_TEST(FormsTest)
#include "forms_test.moc"
