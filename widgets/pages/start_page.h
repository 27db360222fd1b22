#pragma once

#include "core/io/samples.h"

#include <QWidget>

namespace plateau {

/// What the window shows while nothing is open: a drop zone and the samples.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

signals:
    void openRequested();
    void sampleChosen(const plateau::Sample* sample);
};

} // namespace plateau
