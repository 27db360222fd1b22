#include "core/models/parameter.h"

#include <cmath>

namespace plateau {

Parameter Parameter::rate(std::string_view name, Text meaning)
{
    return {name,
            std::move(meaning),
            Dimension::PerTime,
            Domain::Positive,
            -20,
            20,
            {-4, -2, -1, 0, 0.7, 1.4, 2, 2.7, 3.4, 4.2, 5, 6.5}};
}

Parameter Parameter::scale(std::string_view name, Text meaning)
{
    std::vector<double> grid{-8, -6, -5, -4, -3.3, -2.7, -2.2, -1.8, -1.4, -1.1, -0.8, -0.5, -0.25, 0, 0.5, 1.2, 3, 6};
    return {name, std::move(meaning), Dimension::Time, Domain::Positive, -40, 40, std::move(grid)};
}

Parameter Parameter::instant(std::string_view name, Text meaning)
{
    Parameter parameter = scale(name, std::move(meaning));
    parameter.dimension = Dimension::Instant;
    return parameter;
}

Parameter Parameter::shape(std::string_view name, Text meaning)
{
    return {name,
            std::move(meaning),
            Dimension::None,
            Domain::Positive,
            std::log(0.02),
            std::log(50),
            {-1.5, -0.7, 0, 0.6, 1.2, 2, 2.8, 3.6}};
}

Parameter Parameter::exponent(std::string_view name, Text meaning)
{
    return {name,
            std::move(meaning),
            Dimension::None,
            Domain::Positive,
            -14,
            14,
            {-6, -4.5, -3.3, -2.2, -1.1, 0, 1.2, 2.5, 4.5}};
}

Parameter Parameter::inflection(std::string_view name, Text meaning)
{
    return {name,
            std::move(meaning),
            Dimension::None,
            Domain::Positive,
            -14,
            60,
            {-4, -1.5, 0, 1.2, 2.5, 4, 6.5, 10, 16, 28, 50}};
}

std::vector<Parameter> Parameter::peakAndSpread(double before, double after)
{
    return {{"mu",
             Text::tr("time of the peak; negative if that was before testing began"),
             Dimension::Instant,
             Domain::Location,
             -before,
             after,
             {-4, -1.5, 0, 0.8, 1.6, 2.6, 4, 7, 14}},
            {"sigma",
             Text::tr("width of the peak"),
             Dimension::Time,
             Domain::Positive,
             -20,
             14,
             {-5, -3.6, -2.6, -1.9, -1.2, -0.5, 0.4, 2}}};
}

Parameter Parameter::whenSmall(Text becomes) const
{
    Parameter parameter = *this;
    parameter.atLowerEdge = std::move(becomes);
    return parameter;
}

Parameter Parameter::whenLarge(Text becomes) const
{
    Parameter parameter = *this;
    parameter.atUpperEdge = std::move(becomes);
    return parameter;
}

Parameter Parameter::searchedFrom(std::vector<double> coordinates) const
{
    Parameter parameter = *this;
    parameter.grid = std::move(coordinates);
    return parameter;
}

bool Parameter::admits(double value) const
{
    return std::isfinite(value) && (value > 0 || domain == Domain::Real || domain == Domain::Location)
           && (value < 1 || domain != Domain::Share);
}

double Parameter::rescaled(double value, double timeScale) const
{
    switch (dimension) {
    case Dimension::Time:
    case Dimension::Instant:
        return value / timeScale;
    case Dimension::PerTime:
    case Dimension::PerEffort:
        return value * timeScale;
    case Dimension::LogTime:
        return value - std::log(timeScale);
    case Dimension::PowerOfTime:
        return std::pow(value, timeScale);
    case Dimension::None:
        break;
    }
    return value;
}

} // namespace plateau
