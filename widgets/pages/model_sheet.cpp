#include "widgets/pages/model_sheet.h"

#include "core/io/translation.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/fit_charts.h"
#include "widgets/labels.h"
#include "widgets/notice.h"
#include "widgets/pages/parameter_form.h"
#include "widgets/pages/setting_form.h"
#include "widgets/wording.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace plateau {

ModelSheet::ModelSheet(Project& project, Analysis& analysis, TaskQueue& queue, QWidget* parent)
    : QScrollArea(parent),
      m_project(project),
      m_analysis(analysis),
      m_queue(queue),
      m_chooser(new QComboBox),
      m_description((new PlainLabel)->wrapped()),
      m_formula((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_answer((new PlainLabel)->emphasised()->wrapped()),
      m_notice(new Notice),
      m_top(new QHBoxLayout),
      m_chartRow(new QHBoxLayout)
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::NoFocus);
    m_chooser->setObjectName("sheetModel");
    m_chooser->setAccessibleName(tr("Model"));
    m_chooser->setMaxVisibleItems(24);
    for (const Model& model : catalogue())
        m_chooser->addItem(modelIcon(&model), translated(model.info.name));
    m_answer->setObjectName("sheetAnswer");
    m_notice->setObjectName("sheetNotice");
    m_formula->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* about = new QVBoxLayout;
    about->setSpacing(gridStep);
    about->addWidget(m_chooser, 0, Qt::AlignLeft);
    for (PlainLabel* label : {m_description, m_formula, m_answer})
        about->addWidget(label);
    about->addStretch();
    m_top->setSpacing(3 * gridStep);
    m_top->addLayout(about, 4);

    setWidget(new QWidget);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins(2 * gridStep, gridStep + 4, gridStep, gridStep);
    layout->setSpacing(gridStep);
    layout->addLayout(m_top);
    layout->addWidget(m_notice);
    layout->addLayout(m_chartRow, 1);
    connect(m_chooser, &QComboBox::currentIndexChanged, this, [this](int index) { choose(&catalogue()[index]); });
    connect(&analysis, &Analysis::whatIfChanged, this, &ModelSheet::refresh);
    choose(&catalogue().front());
}

void ModelSheet::choose(const Model* model)
{
    if (std::exchange(m_model, model) == model)
        return;
    m_chooser->setCurrentIndex(static_cast<int>(model - catalogue().data()));
    rebuild();
    refresh();
}

void ModelSheet::refresh()
{
    const Series* series = m_analysis.series().get();
    if (!series || !isVisible())
        return;
    const ModelFit entry{m_model, m_analysis.isTicked(m_model) ? m_analysis.fit(m_model) : nullptr};
    const Fit* fit = entry.fit.get();
    if (m_form)
        m_form->present(fit);
    else
        m_settings->present(fit);
    refreshNotice(fit);
    QString answer = fit && fit->total
                         ? tr("%1 faults left of %2.").arg(Wording::faults(fit->remaining), Wording::faults(fit->total))
                         : QString();
    if (fit && fit->intervals && fit->intervals->remaining)
        answer += ' '
                  + (m_model == recommended() ? tr("Range: %1.") : tr("If this model is true: %1."))
                        .arg(Wording::remainingRange(*fit));
    m_answer->setText(answer);

    const FitCharts charts(*series, {entry}, m_analysis.whatIf(), {0, m_analysis.horizon()},
                           m_project.current()->window);
    const ChartSpec overlay = charts.overlay(ChartKind::Failures);
    m_charts.front()->setSpec(charts.part(overlay, ChartKind::Failures, entry));
    m_charts.front()->setMarker(charts.marker(ChartKind::Failures, m_model));
    for (std::size_t i = 0; i < m_model->parameters.size(); ++i)
        m_charts[i + 1]->setSpec(charts.response(overlay, entry, i));
}

void ModelSheet::showEvent(QShowEvent* event)
{
    QScrollArea::showEvent(event);
    refresh();
}

void ModelSheet::rebuild()
{
    const ModelInfo& info = m_model->info;
    m_description->setText(translated(info.description));
    m_formula->setText((toQString(info.formula) + '\n' + toQString(info.source)).trimmed());
    delete std::exchange(m_form, nullptr);
    delete std::exchange(m_settings, nullptr);
    if (m_model->parameters.empty()) {
        m_top->addWidget(m_settings = new SettingForm(m_project, *m_model), 7);
    } else {
        m_top->addWidget(m_form = new ParameterForm(m_project, *m_model), 6);
        connect(m_form, &ParameterForm::refused, this, &ModelSheet::failed);
    }

    qDeleteAll(std::exchange(m_charts, {}));
    for (std::size_t i = 0; i <= m_model->parameters.size(); ++i) {
        ChartView* chart = m_charts.emplace_back(new ChartView(m_queue));
        chart->setMeaning(
            i == 0 ? ChartKinds::meaning(ChartKind::Failures)
                   : tr("The shade shows where m(t) goes as this parameter alone moves across its interval."));
        connect(chart, &ChartView::saveFailed, this, &ModelSheet::failed);
        m_chartRow->addWidget(chart, 1);
    }
}

void ModelSheet::refreshNotice(const Fit* fit)
{
    if (!m_analysis.isTicked(m_model))
        m_notice->display(Notice::Level::Information, tr("This model is not ticked."),
                          {tr("Fit It"), [this] { m_analysis.setTicked(m_model, true); }});
    else
        m_notice->display(Notice::Level::Warning, fit ? Wording::sentences(fit->notes) : QString());
}

} // namespace plateau
