#include "widgets/pages/overview/first_forecast_view.h"

#include "core/data/series/related_histories.h"
#include "core/presentation/charts/forecast_charts.h"
#include "core/presentation/wording/outlook_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/page_parts.h"

#include <QVBoxLayout>

namespace plateau {

FirstForecastView::FirstForecastView(const PageContext& context)
    : m_sentence(makeVerdictLabel("firstForecast", 1.35)),
      m_chart(new ChartView(context.queue)),
      m_grounds((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    m_chart->setObjectName("firstForecastChart");
    paintAsSheet(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2 * gridStep, 2 * gridStep, 2 * gridStep, gridStep);
    layout->setSpacing(gridStep + 4);
    layout->addWidget(m_sentence);
    layout->addWidget(m_chart, 1);
    layout->addWidget(m_grounds);
    hide();
}

void FirstForecastView::present(const Document* document)
{
    const Series* series = document ? document->awaitingFailures() : nullptr;
    setVisible(series != nullptr);
    if (!series)
        return;
    // It takes a millisecond or two, and so needs no worker.
    const ModelFit entry{recommended(), std::make_shared<const Fit>(*recommended()->fit(*series, {}, runToTheEnd))};
    const double horizon = std::max(longestEarlier(*series), 2 * series->end);
    m_sentence->setText(OutlookWording::firstForecast(*series, forecastOf(*entry.curve(), *series, horizon)));
    m_chart->setSpec(ForecastCharts::outlook(*series, entry, horizon));
    m_grounds->setText(Wording::sentences(entry.fit->notes));
}

} // namespace plateau
