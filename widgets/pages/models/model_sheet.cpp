#include "widgets/pages/models/model_sheet.h"

#include "core/io/translation.h"
#include "core/presentation/charts/fit_charts.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/table_view.h"
#include "widgets/pages/models/covariate_picker.h"
#include "widgets/pages/models/parameter_form.h"
#include "widgets/pages/models/setting_form.h"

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
      m_test((new PlainLabel)->wrapped()),
      m_notice(new Notice),
      m_top(new QHBoxLayout),
      m_chartRow(new QHBoxLayout),
      m_covariates(new CovariatePicker(project)),
      m_phases(new TableView("phases", tr("Phases")))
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
    m_test->setObjectName("sheetTest");
    m_phases->setSelectionMode(QAbstractItemView::NoSelection);
    m_notice->setObjectName("sheetNotice");
    m_formula->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* about = new QVBoxLayout;
    about->setSpacing(gridStep);
    about->addWidget(m_chooser, 0, Qt::AlignLeft);
    about->addWidget(m_description);
    about->addWidget(m_formula);
    about->addStretch();
    m_top->setSpacing(3 * gridStep);
    m_top->addLayout(about, 4);
    m_chartRow->addWidget(m_covariates, 2);
    m_chartRow->addWidget(m_phases, 3);

    setWidget(new QWidget);
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins(2 * gridStep, gridStep + 4, gridStep, gridStep);
    layout->setSpacing(gridStep);
    layout->addLayout(m_top);
    layout->addWidget(m_answer);
    layout->addWidget(m_test);
    layout->addWidget(m_notice);
    layout->addLayout(m_chartRow, 1);
    connect(m_chooser, &QComboBox::currentIndexChanged, this, [this](int index) { choose(&catalogue()[index]); });
    connect(&analysis, &Analysis::whatIfChanged, this, &ModelSheet::refresh);
    choose(&catalogue().front());
}

void ModelSheet::choose(const Model* model)
{
    if (m_model == model)
        return;
    m_model = model;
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
    m_answer->setText(FitWording::answer(entry));
    m_test->setText(fit ? FitWording::test(*fit) : QString());
    for (PlainLabel* label : {m_answer, m_test})
        label->setVisible(!label->text().isEmpty());
    m_phases->setVisible(fit && !fit->phases.empty());
    if (fit && !fit->phases.empty())
        m_phases->present(FitWording::phases(*fit, *series));

    refreshCharts(*series, entry);
    m_covariates->setVisible(m_model->info.family == ModelFamily::Covariate && !series->covariates.empty());
    m_covariates->present(fit);
}

void ModelSheet::refreshCharts(const Series& series, const ModelFit& entry)
{
    constexpr std::size_t mostCharts = 5;
    const FitCharts charts(series, {entry}, m_analysis.whatIf(), {0, m_analysis.horizon()},
                           m_project.current()->choices().window);
    const ChartSpec overlay = charts.overlay(ChartKind::Failures);
    std::vector<std::pair<ChartSpec, QString>> shown{
        {charts.part(overlay, ChartKind::Failures, entry), ChartKinds::meaning(ChartKind::Failures)}};
    for (const ChartKind kind : entry.curve() ? ChartKinds::specialTo(*entry.curve()) : std::vector<ChartKind>())
        shown.emplace_back(charts.part(charts.overlay(kind), kind, entry), ChartKinds::meaning(kind));
    const bool hasResponses = shown.size() == 1 && m_model->info.family != ModelFamily::Covariate;
    for (std::size_t i = 0; hasResponses && i < m_model->parameters.size() && shown.size() < mostCharts; ++i)
        shown.emplace_back(charts.response(overlay, entry, i),
                           tr("The shade shows where m(t) goes as this parameter alone moves across its interval."));

    const Change* change = entry.fit && entry.fit->change ? &*entry.fit->change : nullptr;
    if (change)
        shown.front().first.title = tr("Failures m(t); drag the change");
    while (m_charts.size() < shown.size())
        addChart();
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        m_charts[i]->setVisible(i < shown.size());
        if (i < shown.size()) {
            m_charts[i]->setSpec(shown[i].first);
            m_charts[i]->setMeaning(shown[i].second);
        }
    }
    m_charts.front()->setMarkerMovable(change != nullptr);
    m_charts.front()->setLeastStep(series.end / series.times.size());
    m_charts.front()->setMarker(change ? ChartMarker{change->time, {}} : charts.marker(ChartKind::Failures, m_model));
}

void ModelSheet::addChart()
{
    ChartView* chart = m_charts.emplace_back(new ChartView(m_queue));
    m_chartRow->insertWidget(static_cast<int>(m_charts.size()) - 1, chart, m_charts.size() == 1 ? 3 : 2);
    chart->setMinimumHeight(20 * gridStep);
    if (m_charts.size() > 1)
        return;
    chart->setObjectName("sheetChart");
    // The change snaps to the data, and is held only when it is dropped: one drag, one step to undo.
    connect(chart, &ChartView::markerDragged, this, [this, chart](double time) {
        const std::vector<double>& times = m_analysis.series()->times;
        const auto nearest = std::min_element(times.begin(), times.end() - 1, [time](double a, double b) {
            return std::abs(a - time) < std::abs(b - time);
        });
        chart->setMarker(ChartMarker{*nearest, {}});
    });
    connect(chart, &ChartView::markerDropped, this, [this, chart] {
        const std::shared_ptr<const Fit> fit = m_analysis.fit(m_model);
        if (fit && fit->change && chart->marker()->x != fit->change->time && chart->marker()->x > fit->curve->start())
            m_project.hold(*m_model, "tau", chart->marker()->x - fit->curve->start());
    });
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
    QStringList lines{translated(info.formula), translated(info.source), FitWording::otherNames(info)};
    lines.removeAll(QString());
    m_formula->setText(lines.join('\n'));
    delete std::exchange(m_form, nullptr);
    delete std::exchange(m_settings, nullptr);
    if (m_model->parameters.empty()) {
        m_settings = new SettingForm(m_project, *m_model);
        m_top->addWidget(m_settings, 7);
    } else {
        // A long form would leave no room for the charts, so it follows them.
        m_form = new ParameterForm(m_project, *m_model);
        if (m_model->parameters.size() > 4)
            widget()->layout()->addWidget(m_form);
        else
            m_top->addWidget(m_form, 6);
    }
}

void ModelSheet::refreshNotice(const Fit* fit)
{
    if (!m_analysis.isTicked(m_model))
        m_notice->display(Notice::Level::Information, tr("This model is not ticked."),
                          {tr("Fit It"), [this] {
                               std::vector<const Model*> models = m_analysis.ticked();
                               models.push_back(m_model);
                               m_analysis.tick(std::move(models), tr("Tick %1").arg(translated(m_model->info.name)));
                           }});
    else
        m_notice->display(Notice::Level::Warning, fit ? Wording::sentences(fit->notes) : QString());
}

} // namespace plateau
