#pragma once

#include "core/planning/allocation.h"
#include "core/presentation/wording/release_wording.h"

namespace plateau {

/// The words for what else could be done: a new tool, or another split of the effort.
class OptionWording {
    Q_DECLARE_TR_FUNCTIONS(OptionWording)

public:
    static QString verdict(const ToolStudy& study, const Tool& tool, const ReleaseWording& wording);
    static TextTable byGain(const ToolStudy& study, const ReleaseWording& wording);
    /// The same table to the cent, for a curve that was given and not estimated.
    static TextTable exactlyByGain(const ToolStudy& study, const ReleaseWording& wording, const Series& series);

    /// The entry has activities.
    static QString verdict(const Allocation& allocation, const ModelFit& entry, const Series& series,
                           std::string_view currency);
    /// The columns that can be typed in.
    enum Column { UnitCost = 3, Cap, Planned };
    static TextTable allotments(const Allocation& allocation);
    static QStringList allotmentMeanings();
    static TextTable subsets(const Fit& fit);

    /// How far ahead planned effort is compared with the usual.
    static double stretchOf(const Series& series);
};

} // namespace plateau
