#pragma once

#include "core/assessment/readiness.h"

#include <QWidget>

class QSlider;
class QToolButton;

namespace plateau {

class PlainLabel;
class Project;

/// Sets the speed of fixing and the bugs deferred, and says what they change and what it would take.
class BacklogWhatIfBar : public QWidget {
    Q_OBJECT

public:
    explicit BacklogWhatIfBar(Project& project, QWidget* parent = nullptr);

    void present(const Readiness& readiness, const QString& sentences);

private:
    void choose(const BacklogWhatIf& whatIf);

    Project& m_project;
    QSlider* m_fixing;
    PlainLabel* m_fixingValue;
    QSlider* m_deferred;
    PlainLabel* m_deferredValue;
    QToolButton* m_reset;
    PlainLabel* m_sentences;
};

} // namespace plateau
