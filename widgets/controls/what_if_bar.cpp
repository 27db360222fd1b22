#include "widgets/controls/what_if_bar.h"

#include "core/planning/queries.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/mission_field.h"
#include "widgets/controls/time_field.h"

#include <QHBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace plateau {

WhatIfBar::WhatIfBar(Analysis& analysis, Fields fields, QWidget* parent)
    : QWidget(parent),
      m_analysis(analysis),
      m_release(new TimeField("releaseTime")),
      m_releaseLabel((new PlainLabel)->emphasised()),
      m_slider(new QSlider(Qt::Horizontal)),
      m_offset(new PlainLabel({}, PlainLabel::Tone::Muted)),
      m_now(new QToolButton),
      m_mission(new MissionField)
{

    m_release->setToolTip(
        Wording::toolTip(tr("When testing stops, counted from its start. You can also drag the line in any chart.")));
    m_slider->setObjectName("releaseSlider");
    m_slider->setAccessibleName(tr("Release time"));
    m_release->setAccessibleName(tr("Release time"));
    m_mission->setObjectName("mission");
    m_mission->setToolTip(Wording::toolTip(
        tr("The stretch of use that should pass without a failure. Reliability is the chance that it does.")));
    m_offset->setFixedWidth(fontMetrics().horizontalAdvance('0') * 27);
    m_now->setText(tr("Now"));
    m_now->setToolTip(tr("Release at the end of the data"));

    m_releaseLabel->setBuddy(m_release);
    auto* missionLabel = new PlainLabel(tr("Reliabilit&y over"));
    missionLabel->setBuddy(m_mission);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(gridStep, gridStep / 2, gridStep, gridStep);
    layout->setSpacing(gridStep);
    layout->addWidget(m_releaseLabel);
    layout->addWidget(m_release);

    layout->addWidget(m_now);
    layout->addWidget(m_slider, 1);
    layout->addWidget(m_offset);
    layout->addWidget(missionLabel);
    layout->addWidget(m_mission);
    for (QWidget* widget : {static_cast<QWidget*>(missionLabel), static_cast<QWidget*>(m_mission)})
        widget->setHidden(fields == Fields::Release);

    connect(m_release, &TimeField::chosen, &analysis, &Analysis::setReleaseTime);
    connect(m_mission, &MissionField::chosen, &analysis, &Analysis::setMission);
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int steps) { m_analysis.setReleaseTime(steps * sliderStep()); });
    connect(m_now, &QToolButton::clicked, this, [this] { m_analysis.setReleaseTime(m_analysis.series()->end); });
    connect(&analysis, &Analysis::whatIfChanged, this, &WhatIfBar::refresh);
    connect(&analysis, &Analysis::seriesChanged, this, &WhatIfBar::refresh);
}

double WhatIfBar::sliderStep() const
{
    return timeStep(*m_analysis.series(), m_analysis.horizon());
}

void WhatIfBar::refresh()
{
    const Series* series = m_analysis.series().get();
    setEnabled(series != nullptr);
    if (!series)
        return;
    const WhatIf whatIf = m_analysis.whatIf();

    m_release->present(whatIf.releaseTime, *series, lookAhead * series->end);
    m_releaseLabel->setText(series->calendar ? tr("What if we &release on") : tr("What if we &release at"));
    m_mission->present(whatIf.mission, *series);

    const QSignalBlocker blocker(m_slider);
    m_slider->setRange(0, static_cast<int>(m_analysis.horizon() / sliderStep() * (1 + 1e-12)));
    m_slider->setValue(qRound(whatIf.releaseTime / sliderStep()));

    const double offset = whatIf.releaseTime - series->end;
    const QString length = Wording::roughDuration(std::abs(offset), series->unit);
    if (std::abs(offset) < 1e-9 * series->end)
        m_offset->setText(tr("at the end of the data"));
    else
        m_offset->setText(offset > 0 ? tr("%1 more testing").arg(length) : tr("%1 less testing").arg(length));
}

} // namespace plateau
