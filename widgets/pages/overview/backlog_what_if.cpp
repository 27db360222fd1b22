#include "widgets/pages/overview/backlog_what_if.h"

#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/project.h"
#include "widgets/controls/page_parts.h"

#include <QHBoxLayout>
#include <QSlider>
#include <QToolButton>

namespace plateau {
namespace {

constexpr double fixingStepsPerUnit = 20;

} // namespace

BacklogWhatIfBar::BacklogWhatIfBar(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_fixing(new QSlider(Qt::Horizontal)),
      m_fixingValue(new PlainLabel),
      m_deferred(new QSlider(Qt::Horizontal)),
      m_deferredValue(new PlainLabel),
      m_reset(new QToolButton),
      m_sentences(new PlainLabel)
{
    m_fixing->setObjectName("fixingSlider");
    m_fixing->setRange(qRound(fixingStepsPerUnit * slowestFixing), qRound(fixingStepsPerUnit * fastestFixing));
    m_fixing->setPageStep(5);
    m_fixing->setToolTip(Wording::toolTip(tr("How fast open bugs are closed, compared with the last year.")));
    m_deferred->setObjectName("deferredSlider");
    m_deferred->setToolTip(Wording::toolTip(tr("Open bugs that are put off to a later release: of those that a "
                                               "criterion counts, the least severe and oldest first.")));
    for (PlainLabel* value : {m_fixingValue, m_deferredValue})
        value->setFixedWidth(fontMetrics().horizontalAdvance('0') * 7);
    m_reset->setObjectName("resetWhatIf");
    m_reset->setText(tr("Reset"));
    m_sentences->setObjectName("whatItTakes");
    // Three lines at all times, or the charts above would jump under the hand.
    m_sentences->wrapped()->setFixedHeight(3 * fontMetrics().lineSpacing() + 2);
    m_sentences->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* sliders = new QGridLayout;
    sliders->setHorizontalSpacing(gridStep);
    sliders->setVerticalSpacing(gridStep / 4);
    const auto addSlider = [sliders](int row, const QString& text, QSlider* slider, PlainLabel* value) {
        auto* label = new PlainLabel(text);
        label->setBuddy(slider);
        slider->setFixedWidth(22 * gridStep);
        sliders->addWidget(label, row, 0);
        sliders->addWidget(slider, row, 1);
        sliders->addWidget(value, row, 2);
    };
    addSlider(0, tr("&Speed of fixing"), m_fixing, m_fixingValue);
    addSlider(1, tr("Bugs defe&rred"), m_deferred, m_deferredValue);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(2 * gridStep, gridStep / 2, gridStep, 0);
    layout->setSpacing(gridStep + 4);
    layout->addWidget((new PlainLabel(tr("What if")))->emphasised());
    layout->addLayout(sliders);
    layout->addWidget(m_sentences, 1);
    layout->addWidget(m_reset);

    const auto follow = [this] { choose({m_fixing->value() / fixingStepsPerUnit, m_deferred->value()}); };
    connect(m_fixing, &QSlider::valueChanged, this, follow);
    connect(m_deferred, &QSlider::valueChanged, this, follow);
    connect(m_reset, &QToolButton::clicked, this, [this] { choose({}); });
}

void BacklogWhatIfBar::present(const Readiness& readiness, const QString& sentences)
{
    const BacklogWhatIf& whatIf = readiness.whatIf;
    const QSignalBlocker fixingBlocker(m_fixing);
    const QSignalBlocker deferredBlocker(m_deferred);
    m_fixing->setValue(qRound(fixingStepsPerUnit * whatIf.fixing));
    m_fixingValue->setText(Wording::tr("%1%").arg(CriteriaWording::count(100 * whatIf.fixing)));
    m_deferred->setMaximum(
        std::max(readiness.forecast ? readiness.forecast->deferrable() : m_deferred->maximum(), whatIf.deferred));
    m_deferred->setValue(whatIf.deferred);
    m_deferredValue->setText(CriteriaWording::count(whatIf.deferred));
    m_reset->setEnabled(whatIf != BacklogWhatIf());
    m_sentences->setText(sentences);
}

void BacklogWhatIfBar::choose(const BacklogWhatIf& whatIf)
{
    if (m_project.current())
        m_project.choose(
            tr("Change the What-If"), [&whatIf](Choices& choices) { choices.backlog = whatIf; },
            Project::Undo::AsOneRun);
}

} // namespace plateau
