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
    colourLink();
    m_label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(gridStep, 0, gridStep, 0);
    layout->setSpacing(gridStep);
    layout->addWidget(m_label, 1);
    layout->addWidget(m_link);
    connect(m_link, &QLabel::linkActivated, this, &ReadingLine::changeRequested);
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
        colourLink();
}

void ReadingLine::colourLink()
{
    m_link->setText(QStringLiteral("<a href='#' style='color:%1'>%2</a>")
                        .arg(Theme(palette()).accent.name(), tr("Change").toHtmlEscaped()));
}

void ReadingLine::refresh()
{
    const Document* open = m_project.current();
    m_brief = open ? DataWording::howRead(open->dataset, open->reading) : QString();
    m_text = open ? DataWording::provenance(open->dataset, open->reading) : QString();
    m_link->setVisible(open != nullptr);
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
