#pragma once

#include "widgets/pages/page.h"

namespace plateau {

class ChartView;
class PlainLabel;

/// Stands in for the Overview's answer while the data set has too few failures, but earlier data sets to go by.
/// Hidden otherwise.
class FirstForecastView : public QWidget {
    Q_OBJECT

public:
    explicit FirstForecastView(const PageContext& context);

    /// `document` may be null.
    void present(const Document* document);

private:
    PlainLabel* m_sentence;
    ChartView* m_chart;
    PlainLabel* m_grounds;
};

} // namespace plateau
