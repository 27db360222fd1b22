#include "widgets/pages/models/model_caption.h"

#include "core/io/translation.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QPainter>
#include <QVBoxLayout>

namespace plateau {

ModelCaption::ModelCaption(const Model* model, QWidget* parent)
    : QWidget(parent),
      m_model(model),
      m_warning((new PlainLabel({}, PlainLabel::Tone::Warning))->emphasised()->wrapped()),
      m_answer((new PlainLabel)->wrapped()),
      m_detail((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    setObjectName("caption-" + toQString(model->info.id));
    m_warning->hide();
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 17);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(gridStep + 4, 3, 0, 0);
    layout->setSpacing(gridStep / 2);
    layout->addWidget((new PlainLabel(translated(model->info.name)))->emphasised()->wrapped());
    layout->addWidget(m_warning);
    layout->addWidget(m_answer);
    layout->addWidget(m_detail);
    layout->addStretch();
}

void ModelCaption::present(const Fit* fit, bool isFitting)
{
    QString answer = isFitting ? tr("Fitting…") : tr("Not fitted");
    if (fit && fit->total)
        answer = tr("%1 left").arg(Wording::faults(fit->remaining));
    else if (fit)
        answer = fit->curve ? tr("No total") : tr("No fit");
    QStringList warnings;
    if (fit && fit->isRejected())
        warnings += FitWording::verdict(*fit->goodness);
    if (fit && fit->looseMultiple)
        warnings += tr("Barely bounded");
    m_warning->setText(warnings.join('\n'));
    m_warning->setVisible(!warnings.isEmpty());
    m_answer->setText(answer);
    m_detail->setText(fit ? detailsOf(*fit).join('\n') : QString());
    setToolTip(
        Wording::toolTip(translated(m_model->info.description)
                         + (fit ? ' ' + Wording::sentences(fit->notes) + ' ' + FitWording::test(*fit) : QString())));
}

QStringList ModelCaption::detailsOf(const Fit& fit) const
{
    const auto unbroken = [](QString range) {
        constexpr int mostOnALine = 17;
        return range.size() <= mostOnALine ? range.replace(' ', QChar(0xa0)) : range;
    };
    QStringList details;
    if (fit.looseMultiple)
        details += tr("in all %1 times those seen").arg(Wording::roughCount(fit.looseMultiple));
    else if (fit.total)
        details += tr("of %1 in all").arg(Wording::faults(fit.total));
    if (fit.intervals && fit.intervals->remaining)
        details += tr("range %1").arg(unbroken(Wording::remainingRange(fit)));
    if (const QString widened = FitWording::widenedRemaining(fit); !widened.isEmpty())
        details += tr("widened %1").arg(unbroken(widened));
    if (fit.status == FitStatus::Unbounded)
        details += tr("These data do not yet bound it.");
    else if (fit.status != FitStatus::Ok)
        details += Wording::name(fit.status);
    if (const auto start = std::ranges::find(fit.derived, "m(0)", &Estimate::name); start != fit.derived.end())
        details += tr("m(0) = %1").arg(Wording::figure(start->value, 3));
    if (fit.goodness && !fit.isRejected())
        details += FitWording::verdict(*fit.goodness);
    if (fit.curve && !m_model->fitAndTest)
        details += tr("not tested");
    return details;
}

void ModelCaption::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(0, 3, gridStep / 2, height() - gridStep, Theme(palette()).colourOf(m_model));
}

} // namespace plateau
