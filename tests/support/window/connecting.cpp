#include "tests/support/window/connecting.h"

#include "widgets/dialogs/connect_dialog.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QTextDocumentFragment>

namespace plateau::test {

void fillIn(WindowDriver& user, const QString& fieldName, const QString& text)
{
    auto* field = user.find<QLineEdit>(fieldName);
    field->selectAll();
    QTest::keyClick(field, Qt::Key_Backspace);
    QTest::keyClicks(field, text);
}

void startConnecting(WindowDriver& user, const TrackerLink& link, const QString& token)
{
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    user.trigger("connect");
    fillIn(user, "trackerAddress", toQString(link.address));
    auto* kind = user.find<QComboBox>("trackerKind");
    kind->setCurrentIndex(std::max(kind->findData(toQString(link.tracker)), 0));
    fillIn(user, "trackerToken", token);
}

QString pressInDialog(WindowDriver& user, const QString& buttonName)
{
    const QPointer<ConnectDialog> dialog = user.find<ConnectDialog>();
    QTest::keyClick(user.find<QAbstractButton>(buttonName), Qt::Key_Space);
    waitUntil([&dialog] { return !dialog || (dialog->isVisible() && dialog->findChild<QProgressBar*>()->isHidden()); });
    user.settle();
    return dialog ? user.notice("connectNotice") : QString();
}

void pressF5(WindowDriver& user)
{
    user.window().activateWindow();
    waitUntil([&user] { return user.window().isActiveWindow(); });
    QTest::keyClick(&user.window(), Qt::Key_F5);
    user.settle();
}

QString sinceLastTime(const WindowDriver& user)
{
    const auto* line = user.find<QLabel>("sinceLastTime");
    return line->isVisible() ? QTextDocumentFragment::fromHtml(line->text()).toPlainText() : QString();
}

} // namespace plateau::test
