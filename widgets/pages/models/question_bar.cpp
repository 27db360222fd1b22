#include "widgets/pages/models/question_bar.h"

#include "core/data/base/number.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/number_field.h"

#include <QComboBox>
#include <QHBoxLayout>

namespace plateau {

QuestionBar::QuestionBar(Analysis& analysis, QWidget* parent)
    : QWidget(parent),
      m_analysis(analysis),
      m_stretch(new NumberField),
      m_failures(new QSpinBox),
      m_quantity(new QComboBox),
      m_target(new NumberField)
{
    m_stretch->setObjectName("askStretch");
    m_failures->setObjectName("askFailures");
    m_failures->setRange(1, 999'999);
    m_failures->setKeyboardTracking(false);
    m_quantity->setObjectName("askQuantity");
    m_quantity->addItems(
        {tr("reliability at least"), tr("intensity at most"), tr("MTBF at least"), tr("faults left at most")});
    m_target->setObjectName("askTarget");
    m_target->setAccessibleName(tr("Target value"));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(gridStep, gridStep / 2, gridStep, gridStep / 2);
    layout->setSpacing(gridStep);
    const auto ask = [layout](const QString& text, QWidget* field) {
        auto* label = new PlainLabel(text);
        label->setBuddy(field);
        layout->addWidget(label);
        layout->addWidget(field);
    };
    ask(tr("Look ahead"), m_stretch);
    layout->addStretch();
    ask(tr("More failures"), m_failures);
    layout->addStretch();
    ask(tr("Target"), m_quantity);
    layout->addWidget(m_target);

    connect(m_stretch, &NumberField::valueChanged, this, [this](double stretch) {
        m_questions.stretch = stretch;
        present();
    });
    connect(m_failures, &QSpinBox::valueChanged, this, [this](int failures) {
        m_questions.failures = failures;
        present();
    });
    connect(m_target, &NumberField::valueChanged, this, [this](double target) {
        m_questions.target = m_questions.quantity == Quantity::Reliability ? target / 100 : target;
        present();
    });
    connect(m_quantity, &QComboBox::currentIndexChanged, this,
            [this](int index) { chooseQuantity(targetQuantities.at(index)); });
    connect(&analysis, &Analysis::seriesChanged, this, &QuestionBar::followSeries);
}

void QuestionBar::followSeries()
{
    const Series* series = m_analysis.series().get();
    if (!series)
        return;
    if (m_step == usualPeriod(*series)) {
        present();
        return;
    }
    m_step = usualPeriod(*series);
    m_questions.stretch = roundedUpToStep(series->end / 5);
    chooseQuantity(m_questions.quantity);
}

void QuestionBar::chooseQuantity(Quantity quantity)
{
    // A round value, some ten times better than the mean of the test so far.
    const double meanGap = m_analysis.series()->end / m_analysis.series()->failures();
    const std::array targets{0.9, roundedUpToStep(0.1 / meanGap), roundedUpToStep(10 * meanGap), 1.0};
    m_questions.quantity = quantity;
    m_questions.target = targets.at(std::ranges::find(targetQuantities, quantity) - targetQuantities.begin());
    present();
}

void QuestionBar::present()
{
    const Series& series = *m_analysis.series();
    const double target = m_questions.target;
    m_stretch->present(m_questions.stretch, m_step / 1000, lookAhead * series.end, m_step, series.unit);
    if (m_questions.quantity == Quantity::Reliability) {
        m_target->present(100 * target, 0.001, 99.9999, 1, tr("%"));
    } else if (m_questions.quantity == Quantity::Mtbf) {
        m_target->present(target, target / 1e5, target * 1e5, roundedUpToStep(target / 10), series.unit);
    } else if (m_questions.quantity == Quantity::Intensity) {
        m_target->presentRate(target, target / 1e5, target * 1e5, roundedUpToStep(target / 10), series.unit);
    } else {
        m_target->present(target, target / 1e5, target * 1e5, roundedUpToStep(target / 10), QString());
    }
    emit changed();
}

} // namespace plateau
