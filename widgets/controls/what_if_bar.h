#pragma once

#include "core/workspace/analysis.h"

#include <QWidget>

class QSlider;
class QToolButton;

namespace plateau {

class MissionField;
class PlainLabel;
class TimeField;

/// Sets the release time and the mission length.
class WhatIfBar : public QWidget {
    Q_OBJECT

public:
    enum class Fields { Release, ReleaseAndMission };

    explicit WhatIfBar(Analysis& analysis, Fields fields = Fields::ReleaseAndMission, QWidget* parent = nullptr);

private:
    double sliderStep() const;
    void refresh();

    Analysis& m_analysis;
    TimeField* m_release;
    PlainLabel* m_releaseLabel;
    QSlider* m_slider;
    PlainLabel* m_offset;
    QToolButton* m_now;
    MissionField* m_mission;
};

} // namespace plateau
