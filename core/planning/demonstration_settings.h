#pragma once

#include <optional>

namespace plateau {

/// The least value of a risk, and of what a confidence level leaves to chance.
inline constexpr double smallestRisk = 1e-9;
inline constexpr double smallestRatio = 1.000001;
inline constexpr double largestRatio = 1000;
inline constexpr int mostAllowedFailures = 1'000'000;

/// What supplier and customer agree on before a sequential test.
struct DemonstrationRisks {
    /// α: the chance to reject a build that just meets the objective.
    double supplier = 0.1;
    /// β: the chance to accept a build that fails `ratio` times as often as the objective allows.
    double customer = 0.1;
    /// γ, the discrimination ratio.
    double ratio = 2;

    bool operator==(const DemonstrationRisks&) const = default;
};

/// A test that is to show that the failure intensity of a frozen build is below an objective.
struct DemonstrationSettings {
    /// Failures per unit of time. Absent until the user sets up a demonstration.
    std::optional<double> objective = {};
    /// When the build was frozen. Absent for the start of the data.
    std::optional<double> start = {};
    /// The length of a test in which nothing failed. It is judged in place of the data.
    std::optional<double> timeWithoutFailure = {};
    DemonstrationRisks risks = {};

    /// The failures that a test of fixed length allows.
    int allowedFailures = 0;
    double level = 0.9;

    bool operator==(const DemonstrationSettings&) const = default;
};

} // namespace plateau
