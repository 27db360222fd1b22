#include "widgets/controls/mission_field.h"

#include "core/data/base/duration.h"
#include "core/planning/what_if.h"

namespace plateau {

MissionField::MissionField(QWidget* parent) : NumberField(parent)
{
    connect(this, &NumberField::valueChanged, this, [this](double shown) { emit chosen(shown / m_shownPerUnit); });
}

void MissionField::present(double mission, const Series& series)
{
    // The unit goes by the usual mission, so that it does not change as the user types.
    const double usual = defaultMission(series);
    const Duration suitable = inSuitableUnit({usual, series.unit});
    m_shownPerUnit = suitable.length / usual;
    const double shown = mission * m_shownPerUnit;
    NumberField::present(shown, std::min(suitable.length / 1000, shown),
                         std::max(100 * series.end * m_shownPerUnit, shown), suitable.unit == series.unit ? usual : 1,
                         suitable.unit);
}

} // namespace plateau
