#include "core/io/keys.h"

namespace plateau {

template <>
const QStringList& keysOf<ColumnRole>()
{
    static const QStringList keys{"other",
                                  "time",
                                  "gap",
                                  "date",
                                  "period-start",
                                  "count",
                                  "cumulative",
                                  "effort",
                                  "cumulative-effort",
                                  "fixed",
                                  "cumulative-fixed",
                                  "resolved",
                                  "key",
                                  "type",
                                  "labels",
                                  "status",
                                  "resolution",
                                  "severity",
                                  "level",
                                  "message",
                                  "pull-request",
                                  "priority",
                                  "status-category",
                                  "found-in",
                                  "fix-version",
                                  "component",
                                  "assignee",
                                  "left-out"};
    return keys;
}

template <>
const QStringList& keysOf<Acceptance>()
{
    static const QStringList keys{"missing-records", "row-cap", "filter", "absent-value"};
    return keys;
}

template <>
const QStringList& keysOf<CriterionKind>()
{
    static const QStringList keys{"open", "new", "tests_run", "tests_passed", "data_age", "sign_off"};
    return keys;
}

template <>
const QStringList& keysOf<ExportGap>()
{
    static const QStringList keys{"missing-records", "row-cap"};
    return keys;
}

template <>
const QStringList& keysOf<DateOrder>()
{
    static const QStringList keys{"dmy", "mdy", "ymd"};
    return keys;
}

template <>
const QStringList& keysOf<FitMethod>()
{
    static const QStringList keys{"mle", "lse"};
    return keys;
}

template <>
const QStringList& keysOf<FitStatus>()
{
    static const QStringList keys{"ok", "limit", "unbounded", "not-applicable", "failed"};
    return keys;
}

template <>
const QStringList& keysOf<FixTimeKind>()
{
    static const QStringList keys{"exponential", "constant", "log-normal", "weibull", "gamma", "resampled"};
    return keys;
}

template <>
const QStringList& keysOf<Goal>()
{
    static const QStringList keys{"found_fraction", "remaining", "intensity", "mtbf", "reliability"};
    return keys;
}

template <>
const QStringList& keysOf<Grouping>()
{
    static const QStringList keys{"auto", "second", "minute", "hour", "day", "week", "month", "exact"};
    return keys;
}

template <>
const QStringList& keysOf<ModelFamily>()
{
    static const QStringList keys{"classic",   "distribution", "flexible",    "no-total", "gaps",  "effort",
                                  "covariate", "correction",   "recommended", "learned",  "hybrid"};
    return keys;
}

template <>
const QStringList& keysOf<Rule>()
{
    static const QStringList keys{"pull-requests", "non-defects", "enhancements", "rejected", "below-error", "repeats"};
    return keys;
}

template <>
const QStringList& keysOf<TimeUnit>()
{
    static const QStringList keys{"none", "second", "minute", "hour", "day", "week", "month"};
    return keys;
}

template <>
const QStringList& keysOf<TrendNow>()
{
    static const QStringList keys{"slowing", "steady", "rising", "unknown"};
    return keys;
}

template <>
const QStringList& keysOf<Decision>()
{
    static const QStringList keys{"go", "wait", "unknown"};
    return keys;
}

const QStringList& separatorKeys()
{
    static const QStringList keys{"comma", "semicolon", "tab", "pipe", "spaces", "none"};
    return keys;
}

const QStringList& weekdayKeys()
{
    static const QStringList keys{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
    return keys;
}

} // namespace plateau
