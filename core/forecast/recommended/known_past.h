#pragma once

#include "core/data/series/related_histories.h"

namespace plateau {

/// What the recommended forecast knows at one moment. It refers to the histories, and reads none of them beyond `now`.
class KnownPast {
public:
    /// There are failures by `now`, which is above 0.
    KnownPast(const History& own, const RelatedHistories& related, double now, TimeUnit unit);

    const History& own() const { return m_own; }
    const RelatedHistories& related() const { return m_related; }
    double now() const { return m_now; }
    TimeUnit unit() const { return m_unit; }
    double failures() const { return m_failures; }
    /// The forecast's own unit of time: the age of all but the oldest twentieth of the failures, so that a stray early
    /// date does no harm.
    double span() const { return m_span; }
    /// The length of a day. Absent unless time is counted in days, weeks or months.
    std::optional<double> day() const;
    bool isRelease() const { return m_related.chosen.has_value(); }

private:
    const History& m_own;
    const RelatedHistories& m_related;
    double m_now;
    TimeUnit m_unit;
    double m_failures;
    double m_span;
};

/// When a history began in earnest, as far as is known at `now`: the time of its first twentieth. It has failures by
/// then.
double earnestStart(const History& history, double now);

/// The series' failures in the finest form that there is.
History finestHistoryOf(const Series& series);

} // namespace plateau
