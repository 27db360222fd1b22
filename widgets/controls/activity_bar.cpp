#include "widgets/controls/activity_bar.h"

#include "widgets/controls/labels.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace plateau {

ActivityBar::ActivityBar(std::vector<Activity*> activities, QWidget* parent)
    : QWidget(parent),
      m_activities(std::move(activities)),
      m_label(new PlainLabel),
      m_progress(new QProgressBar)
{
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(16 * gridStep, gridStep + 2);
    auto* cancel = new QToolButton;
    cancel->setObjectName("cancel");
    cancel->setText(tr("Cancel"));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_label);
    layout->addWidget(m_progress);
    layout->addWidget(cancel);
    // Or the status bar would grow with every fit, and every chart be laid out again.
    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);

    connect(cancel, &QToolButton::clicked, this, [this] {
        if (Activity* activity = busy())
            activity->cancel();
    });
    m_timer.setInterval(100);
    connect(&m_timer, &QTimer::timeout, this, &ActivityBar::refresh);
    for (const Activity* activity : m_activities)
        connect(activity, &Activity::stateChanged, this, &ActivityBar::refresh);
    refresh();
}

Activity* ActivityBar::busy() const
{
    const auto found =
        std::ranges::find_if(m_activities, [](const Activity* activity) { return activity->state().has_value(); });
    return found == m_activities.end() ? nullptr : *found;
}

void ActivityBar::refresh()
{
    const Activity* activity = busy();
    setVisible(activity != nullptr);
    if (!activity) {
        m_timer.stop();
        return;
    }
    const Activity::State state = *activity->state();
    m_label->setText(fontMetrics().elidedText(state.label, Qt::ElideMiddle, 40 * gridStep));
    m_progress->setValue(qRound(100 * state.fraction));
    m_timer.start();
}

} // namespace plateau
