#include "tests/support/window/connecting.h"

#include <QComboBox>
#include <QNetworkAccessManager>
#include <QNetworkReply>

using namespace plateau;
using namespace plateau::test;

/// Against the Redmine that run.sh starts, with the issues of serve.rb.
class RedmineTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QVERIFY2(m_origin.startsWith("http://127.0.0.1:"), "Run this with ./dev test-redmine."); }

    void aWrongKeyIsRefusedAndAStrangerSeesOnlyThePublicBugs()
    {
        WindowDriver user;
        startConnecting(user, link("shop"), "0123456789abcdef");
        VERIFY_HOLDS(pressInDialog(user, "testConnection"), "does not accept the token");
        fillIn(user, "trackerToken", {});
        VERIFY_HOLDS(pressInDialog(user, "testConnection"), "Not signed in. The tracker shows 225 records.");
        fillIn(user, "trackerToken", m_key);
        fillIn(user, "trackerQuery", "priority_id=4");
        VERIFY_HOLDS(pressInDialog(user, "testConnection"), "shows 25 records");
        fillIn(user, "trackerAddress", toQString(link("nothing").address));
        VERIFY_HOLDS(pressInDialog(user, "testConnection"), "has no such project");
    }

    void aBugClosedInRedmineShowsUnderSinceLastTime()
    {
        WindowDriver user;
        startConnecting(user, link("shop"), m_key);
        QCOMPARE(user.find<QComboBox>("trackerKind")->currentText(), "Redmine, by the address");
        QCOMPARE(pressInDialog(user, "testConnection"), "Signed in as Redmine Admin. The tracker shows 250 records.");
        QCOMPARE(pressInDialog(user, "confirmConnection"), "");
        VERIFY_HOLDS(user.text("grounds"), "125 bugs are open");
        const Dataset& dataset = user.window().project().current()->dataset;
        QStringList cells;
        for (const char* column : {"Severity", "Assignee", "Fix versions"})
            cells += toQString(dataset.table.cell(3, dataset.layout.named(column).at(0)));
        QCOMPARE(cells.join('|'), "Blocker|Redmine Admin|2.7");
        QCOMPARE(dataset.origin.versions.at(0).date, timestampOf("2026-09-01"));

        QCOMPARE(setStatus(4, closedStatus), 204);
        pressF5(user);
        VERIFY_HOLDS(sinceLastTime(user), "): 1 closed, so the open bugs went from");
        VERIFY_HOLDS(user.text("grounds"), "124 bugs are open");

        QCOMPARE(setStatus(1, feedbackStatus), 204);
        pressF5(user);
        VERIFY_HOLDS(sinceLastTime(user), "): 1 closed, 1 reopened, so");
    }

private:
    static constexpr int feedbackStatus = 4;
    static constexpr int closedStatus = 5;

    TrackerLink link(const QString& project) const { return {{}, (m_origin + "/projects/" + project).toStdString()}; }

    /// Returns the status of the answer.
    int setStatus(int issue, int status) const
    {
        QNetworkAccessManager network;
        QNetworkRequest request(QUrl(m_origin + QStringLiteral("/issues/%1.json").arg(issue)));
        request.setRawHeader("X-Redmine-API-Key", m_key.toUtf8());
        request.setRawHeader("Content-Type", "application/json");
        const QNetworkReply* reply =
            network.put(request, R"({"issue": {"status_id": )" + QByteArray::number(status) + "}}");
        waitUntil([reply] { return reply->isFinished(); });
        return reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    }

    QString m_origin = qEnvironmentVariable("REDMINE_ORIGIN");
    QString m_key = qEnvironmentVariable("REDMINE_KEY");
};

PLATEAU_TEST(RedmineTest)
#include "redmine_test.moc"
