#include "core/document/choices.h"

namespace plateau {

ReleaseTerms Choices::terms() const
{
    if (scenarios.empty())
        return {};
    return {scenarios.at(scenarioOnShow).criteria, scenarios.at(scenarioOnShow).confidence};
}

void Choices::setTerms(const ReleaseTerms& terms)
{
    if (terms == this->terms())
        return;
    if (scenarios.empty())
        scenarios.push_back(newScenario());
    scenarios.at(scenarioOnShow).criteria = terms.criteria;
    scenarios.at(scenarioOnShow).confidence = terms.confidence;
}

} // namespace plateau
