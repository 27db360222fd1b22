#pragma once

#include "core/data/series/series.h"
#include "widgets/controls/number_field.h"

namespace plateau {

/// A field for the stretch of use over which reliability is measured. It counts in a unit that suits the series, so
/// that it shows 3 seconds and not 0.05 minutes.
class MissionField : public NumberField {
    Q_OBJECT

public:
    explicit MissionField(QWidget* parent = nullptr);

    /// Shows a mission without announcing it. Like `chosen`, it is in the unit of the series.
    void present(double mission, const Series& series);

signals:
    void chosen(double mission);

private:
    double m_shownPerUnit = 1;
};

} // namespace plateau
