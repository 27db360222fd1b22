#pragma once

#include "core/forecast/catalogue.h"

#include <QWidget>

namespace plateau {

class PlainLabel;

/// Heads a model's row of charts with its name and its answer.
class ModelCaption : public QWidget {
    Q_OBJECT

public:
    explicit ModelCaption(const Model* model, QWidget* parent = nullptr);

    /// `fit` is null until it has arrived.
    void present(const Fit* fit, bool isFitting);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QStringList detailsOf(const Fit& fit) const;

    const Model* m_model;
    PlainLabel* m_warning;
    PlainLabel* m_answer;
    PlainLabel* m_detail;
};

} // namespace plateau
