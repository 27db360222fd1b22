#pragma once

#include "core/planning/queries.h"
#include "core/workspace/analysis.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace plateau {

class NumberField;

/// The fields in which the user words the three Questions.
class QuestionBar : public QWidget {
    Q_OBJECT

public:
    explicit QuestionBar(Analysis& analysis, QWidget* parent = nullptr);

    const Questions& questions() const { return m_questions; }

signals:
    void changed();

private:
    void followSeries();
    void chooseQuantity(Quantity quantity);
    void present();

    Analysis& m_analysis;
    Questions m_questions;
    /// The step of time for which the questions were worded.
    double m_step = 0;
    NumberField* m_stretch;
    QSpinBox* m_failures;
    QComboBox* m_quantity;
    NumberField* m_target;
};

} // namespace plateau
