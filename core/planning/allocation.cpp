#include "core/planning/allocation.h"

#include <algorithm>

namespace plateau {

double Allocation::spent() const
{
    double sum = 0;
    for (const Allotment& each : allotments)
        sum += each.amount * each.terms.unitCost;
    return sum;
}

std::vector<double> Allocation::amounts() const
{
    std::vector<double> all(allotments.size());
    std::ranges::transform(allotments, all.begin(), &Allotment::amount);
    return all;
}

Allocation allocate(const CovariateCurve& curve, const EffortPlan& plan)
{
    Allocation allocation;
    for (const CovariateEffect& effect : curve.effects()) {
        const auto given = std::ranges::find_if(
            plan.activities, [&](const CovariateTerms& each) { return equalButForCase(each.name, effect.name); });
        CovariateTerms terms = given == plan.activities.end() ? CovariateTerms{effect.name} : *given;
        terms.cap = terms.cap.value_or(std::max(effect.most, 0.0));
        allocation.budget += std::max(effect.usual, 0.0) * terms.unitCost;
        allocation.allotments.push_back({effect, terms, terms.planned.value_or(0)});
    }
    allocation.budget = plan.budget.value_or(allocation.budget);

    std::vector<Allotment*> open;
    for (Allotment& each : allocation.allotments) {
        if (!each.terms.planned && each.effect.beta > 0)
            open.push_back(&each);
    }
    std::ranges::stable_sort(open, {}, [](const Allotment* each) { return each->terms.unitCost / each->effect.beta; });
    for (Allotment* each : open) {
        const double left = std::max(allocation.budget - allocation.spent(), 0.0);
        each->amount = each->terms.unitCost * *each->terms.cap <= left ? *each->terms.cap : left / each->terms.unitCost;
    }
    return allocation;
}

} // namespace plateau
