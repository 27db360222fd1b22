#include "widgets/controls/reading_line.h"

#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QEvent>
#include <QHBoxLayout>

namespace plateau {

ReadingLine::ReadingLine(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_label(new PlainLabel({}, PlainLabel::Tone::Muted)),
      m_link(new QLabel)
{
    m_link->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    showLinks();
    m_label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(gridStep, 0, gridStep, 0);
    layout->setSpacing(gridStep);
    layout->addWidget(m_label, 1);
    layout->addWidget(m_link);
    m_link->setObjectName("readingLinks");
    connect(m_link, &QLabel::linkActivated, this, [this](const QString& link) {
        if (link == "refresh")
            emit refreshRequested();
        else
            emit changeRequested();
    });
    connect(&project, &Project::readingChanged, this, &ReadingLine::refresh);
    refresh();
}

void ReadingLine::resizeEvent(QResizeEvent* /*event*/)
{
    fitText();
}

void ReadingLine::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        showLinks();
}

void ReadingLine::showLinks()
{
    const auto link = [colour = Theme(palette()).accent.name()](const char* target, const QString& text) {
        return QStringLiteral("<a href='%1' style='color:%2'>%3</a>").arg(target, colour, text.toHtmlEscaped());
    };
    QStringList links{link("change", tr("Change"))};
    if (m_project.current() && m_project.current()->dataset.origin.link)
        links += link("refresh", tr("Refresh (F5)"));
    m_link->setText(links.join(QStringLiteral(" &nbsp; ")));
}

void ReadingLine::refresh()
{
    const Document* document = m_project.current();
    m_brief = document ? DataWording::howRead(document->dataset, document->reading) : QString();
    m_text = document ? DataWording::provenance(document->dataset, document->reading) : QString();
    m_link->setVisible(document != nullptr);
    showLinks();
    m_label->setToolTip(Wording::toolTip(m_text));
    fitText();
}

void ReadingLine::fitText()
{
    const int room = width() - m_link->sizeHint().width() - 3 * gridStep;
    m_label->setText(fontMetrics().horizontalAdvance(m_text) <= room
                         ? m_text
                         : fontMetrics().elidedText(m_brief, Qt::ElideRight, room));
}

} // namespace plateau
