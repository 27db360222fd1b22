#include "widgets/pages/overview/changes_line.h"

#include "core/presentation/wording/change_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "widgets/controls/theme.h"
#include "widgets/dialogs/bug_list_dialog.h"
#include "widgets/dialogs/changes_dialog.h"

#include <QEvent>

namespace plateau {

ChangesLine::ChangesLine(TaskQueue& queue, QWidget* parent) : QLabel(parent), m_queue(queue)
{
    setObjectName("sinceLastTime");
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(this, &QLabel::linkActivated, this, &ChangesLine::follow);
    hide();
}

void ChangesLine::present(const Document* document, const ScenarioFindings& judged, const Readiness* readiness)
{
    m_since = document ? SinceLastTime::of(*document, judged, readiness) : std::nullopt;
    m_today = readiness ? readiness->today : nullptr;
    refresh();
}

void ChangesLine::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        refresh();
    QLabel::changeEvent(event);
}

void ChangesLine::refresh()
{
    setVisible(m_since.has_value());
    if (!m_since) {
        clear();
        return;
    }
    const auto link = [colour = Theme(palette()).accent.name()](const QString& target, const QString& text) {
        return QStringLiteral("<a href='%1' style='color:%2; text-decoration:none'>%3</a>")
            .arg(target, colour, text.toHtmlEscaped());
    };
    const auto toBugs = [&](BugChange change, const QString& phrase) {
        return m_today ? link(QString::number(static_cast<int>(change)), phrase) : phrase;
    };
    const ChangeWording wording(*m_since);
    setText(ReadinessWording::joined(
        {wording.counts(toBugs), wording.outcome().toHtmlEscaped(), link("history", tr("Week by week…"))}));
}

void ChangesLine::follow(const QString& link)
{
    if (!m_since)
        return;
    if (link == "history") {
        (new ChangesDialog(*m_since, m_queue, window()))->open();
        return;
    }
    const auto change = static_cast<BugChange>(link.toInt());
    BugListDialog::display(this, ChangeWording(*m_since).name(change), m_today, (*m_since->bugs)[change]);
}

} // namespace plateau
