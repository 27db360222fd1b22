#include "core/planning/demonstration.h"

#include "core/data/base/number.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>

namespace plateau {

TestRecord TestRecord::of(const Series& series)
{
    std::vector<FailureGroup> groups;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        if (series.kind == SeriesKind::Times)
            groups.push_back({series.times[i], series.times[i]});
        else if (series.counts[i] > 0)
            groups.push_back({series.periodStart(i), series.times[i], series.counts[i]});
    }
    return of(std::move(groups), series.end);
}

TestRecord TestRecord::of(std::vector<FailureGroup> groups, double length)
{
    std::ranges::sort(groups, {}, [](const FailureGroup& group) { return std::pair(group.from, group.to); });
    TestRecord record{{}, length};
    for (FailureGroup group : groups) {
        group.from = std::clamp(group.from, 0.0, length);
        group.to = std::clamp(group.to, 0.0, length);
        if (record.groups.empty() || (group.from >= record.groups.back().to && group.to > record.groups.back().to)) {
            record.groups.push_back(group);
            continue;
        }
        record.groups.back().to = std::max(record.groups.back().to, group.to);
        record.groups.back().count += group.count;
    }
    return record;
}

TestRecord TestRecord::since(double start) const
{
    // A start that was converted from another unit may miss the end of a period by a rounding error.
    const double slack = 1e-12 * start;
    TestRecord rest{{}, std::max(length - start, 0.0)};
    for (const FailureGroup& group : groups) {
        if (group.isExact() ? group.to < start - slack : group.to <= start + slack)
            continue;
        rest.startsInsideAGroup = rest.startsInsideAGroup || group.from < start - slack;
        rest.groups.push_back({std::max(group.from - start, 0.0), std::max(group.to - start, 0.0), group.count});
    }
    return rest;
}

std::int64_t TestRecord::failures() const
{
    std::int64_t sum = 0;
    for (const FailureGroup& group : groups)
        sum += group.count;
    return sum;
}

DecisionLines::DecisionLines(double objective, const DemonstrationRisks& risks)
{
    const double excessIntensity = (risks.ratio - 1) * objective;
    m_timePerFailure = std::log(risks.ratio) / excessIntensity;
    m_acceptWithNone = std::log((1 - risks.supplier) / risks.customer) / excessIntensity;
    m_rejectWithNone = -std::log((1 - risks.customer) / risks.supplier) / excessIntensity;
}

SequentialTest sequentialTest(const TestRecord& record, const DecisionLines& lines)
{
    SequentialTest test;
    double failures = 0;
    for (const FailureGroup& group : record.groups) {
        if (lines.acceptFrom(failures) < group.from)
            break;
        test.path.push_back({group.from, failures});
        failures += static_cast<double>(group.count);
        test.path.push_back({group.to, failures});
        if (group.to <= lines.rejectUntil(failures)) {
            test.decision = TestDecision::Reject;
            test.doubt.reset();
            return test;
        }
        if (!test.doubt && group.from <= lines.rejectUntil(failures))
            test.doubt = group;
    }
    test.acceptAt = std::max(lines.acceptFrom(failures), test.time());
    if (*test.acceptAt <= record.length)
        test.decision = TestDecision::Accept;
    test.path.push_back({std::min(*test.acceptAt, record.length), failures});
    return test;
}

double fixedTestLength(double objective, int allowed, double level)
{
    return boost::math::gamma_p_inv(allowed + 1.0, level) / objective;
}

std::optional<SettingOutOfRange> objectionTo(const DemonstrationSettings& settings)
{
    const auto isWithin = [](std::optional<double> value, double least, double most) {
        return !value || (*value >= least && *value <= most);
    };
    const auto isChance = [&isWithin](double value) { return isWithin(value, smallestRisk, 1 - smallestRisk); };
    const DemonstrationRisks& risks = settings.risks;
    if (!isWithin(settings.objective, smallestTime, largestTime))
        return {{"objective", Text::tr("The objective must be above 0, and at most 10¹⁵.")}};
    if (!isWithin(settings.timeWithoutFailure, 0, largestTime))
        return {{"time", Text::tr("The time without a failure must be from 0 to 10¹⁵.")}};
    if (!isChance(risks.supplier))
        return {{"supplier-risk", Text::tr("The supplier's risk must be above 0% and below 100%.")}};
    if (!isChance(risks.customer))
        return {{"customer-risk", Text::tr("The customer's risk must be above 0% and below 100%.")}};
    if (risks.supplier + risks.customer > 1 - smallestRisk)
        return {{risks.supplier > risks.customer ? "supplier-risk" : "customer-risk",
                 Text::tr("The supplier's risk and the customer's risk must add up to less than 100%.")}};
    if (!isWithin(risks.ratio, smallestRatio, largestRatio))
        return {{"ratio", Text::tr("The discrimination ratio must be above 1, and at most %1.").arg(largestRatio)}};
    if (!isWithin(settings.allowedFailures, 0, mostAllowedFailures))
        return {
            {"allow", Text::tr("The failures allowed must be a whole number from 0 to %1.").arg(mostAllowedFailures)}};
    if (!isChance(settings.level))
        return {{"level", Text::tr("The confidence must be above 0% and below 100%.")}};
    return std::nullopt;
}

} // namespace plateau
