#include "widgets/controls/notice.h"

#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QDesktopServices>
#include <QDir>
#include <QHBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>
#include <QUrl>

namespace plateau {
namespace {

QColor colourOfLevel(Notice::Level level, const Theme& theme)
{
    switch (level) {
    case Notice::Level::Information:
        return theme.accent;
    case Notice::Level::Warning:
        return {0xe69f00};
    case Notice::Level::Error:
        return theme.error;
    }
    return {};
}

} // namespace

Notice::Notice(QWidget* parent)
    : QWidget(parent),
      m_label((new PlainLabel)->wrapped()),
      m_action(new QPushButton),
      m_close(new QToolButton)
{
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_close->setIcon(themedIcon("close"));
    m_close->setToolTip(tr("Dismiss"));
    m_close->setAccessibleName(tr("Dismiss"));
    m_close->setAutoRaise(true);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2 * gridStep, gridStep / 2, gridStep, gridStep / 2);
    layout->addWidget(m_label, 1);
    layout->addWidget(m_action);
    layout->addWidget(m_close);
    m_label->setMinimumHeight(3 * gridStep);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    // The action runs on a copy, since it may well replace this message.
    connect(m_action, &QPushButton::clicked, this, [this] { std::invoke(std::function(m_run)); });
    connect(m_close, &QToolButton::clicked, this, &Notice::clear);
    setClosable(false);
    clear();
}

void Notice::display(Level level, const QString& text, Action action)
{
    m_level = level;
    m_label->setText(text);
    m_action->setText(action.name);
    m_action->setVisible(!action.name.isEmpty());
    m_run = std::move(action.run);
    setVisible(!text.isEmpty());
    update();
}

void Notice::announceFile(const QString& path)
{
    display(Level::Information, tr("Saved as %1.").arg(QDir::toNativeSeparators(path)),
            {tr("Open It"), [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }});
}

void Notice::setClosable(bool closable)
{
    m_close->setVisible(closable);
}

void Notice::showError(const QWidget* source, const QString& message)
{
    // A dialog has no such notice, and uses that of the window which it belongs to.
    for (const QWidget* owner = source; owner; owner = owner->window()->parentWidget()) {
        if (auto* notice = owner->window()->findChild<Notice*>(ofTheWindow)) {
            notice->display(Level::Error, message);
            return;
        }
    }
}

QString Notice::text() const
{
    return m_label->text();
}

void Notice::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme(palette());
    const QColor colour = colourOfLevel(m_level, theme);
    QPainter painter(this);
    painter.fillRect(rect(), mixed(theme.background, colour, 0.14));
    painter.fillRect(0, 0, gridStep / 2, height(), colour);
}

} // namespace plateau
