#include "widgets/controls/task_progress_bar.h"

#include "widgets/controls/labels.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace plateau {

TaskProgressBar::TaskProgressBar(std::vector<BackgroundTask*> tasks, QWidget* parent)
    : QWidget(parent),
      m_tasks(std::move(tasks)),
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
        if (BackgroundTask* task = busy())
            task->cancel();
    });
    m_timer.setInterval(100);
    connect(&m_timer, &QTimer::timeout, this, &TaskProgressBar::refresh);
    for (const BackgroundTask* task : m_tasks)
        connect(task, &BackgroundTask::stateChanged, this, &TaskProgressBar::refresh);
    refresh();
}

BackgroundTask* TaskProgressBar::busy() const
{
    const auto found =
        std::ranges::find_if(m_tasks, [](const BackgroundTask* task) { return task->state().has_value(); });
    return found == m_tasks.end() ? nullptr : *found;
}

void TaskProgressBar::refresh()
{
    const BackgroundTask* task = busy();
    setVisible(task != nullptr);
    if (!task) {
        m_timer.stop();
        return;
    }
    const BackgroundTask::State state = *task->state();
    m_label->setText(fontMetrics().elidedText(state.label, Qt::ElideMiddle, 40 * gridStep));
    m_progress->setMaximum(state.hasFraction ? 100 : 0);
    m_progress->setValue(qRound(100 * state.fraction));
    m_timer.start();
}

} // namespace plateau
