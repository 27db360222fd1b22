#pragma once

#include "core/presentation/charts/chart_spec.h"

#include <QWidget>

namespace plateau {

/// Names the lines that several charts share, in as many rows as that takes.
class ChartLegend : public QWidget {
    Q_OBJECT

public:
    explicit ChartLegend(QWidget* parent = nullptr);

    /// A null model stands for the observed data.
    void setModels(std::vector<const Model*> models);

    int heightForWidth(int width) const override;
    QSize sizeHint() const override { return {0, heightForWidth(width())}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// The box of each model's swatch and name.
    std::vector<QRect> boxesWithin(int width) const;

    std::vector<const Model*> m_models;
};

} // namespace plateau
