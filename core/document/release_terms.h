#pragma once

#include "core/planning/release_scenario.h"

namespace plateau {

/// What a release must meet. It belongs to the product, and a release overrides only what the user changes for it.
struct ReleaseTerms {
    std::vector<Criterion> criteria = {};
    double confidence = newScenario().confidence;

    /// Puts `newer` in the place of `old`, or of the criterion on the same subject. Without `old` it adds one, and
    /// without `newer` it removes one.
    void replace(const std::optional<Criterion>& old, const std::optional<Criterion>& newer);
    /// Each release needs its own sign-offs.
    ReleaseTerms withoutSignatures() const;

    bool operator==(const ReleaseTerms&) const = default;
};

/// A release's terms after the product's have changed from `before` to `after`. What the user changed, added or
/// removed for the release stays so.
ReleaseTerms following(const ReleaseTerms& own, const ReleaseTerms& before, const ReleaseTerms& after);

} // namespace plateau
