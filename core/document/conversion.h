#pragma once

#include "core/document/choices.h"

namespace plateau {

/// The same dates, lengths, rates and costs on another axis. What cannot be converted is set aside, and what was set
/// aside comes back if it now can.
Choices converted(Choices choices, const TimeAxis& to);

/// Absent if a part of it cannot be converted. `model` is the one that it goes by. Without a conversion, a scenario
/// survives only if nothing in it has a unit of time.
std::optional<ReleaseScenario> converted(ReleaseScenario scenario, const Model& model,
                                         const std::optional<TimeConversion>& conversion);

} // namespace plateau
