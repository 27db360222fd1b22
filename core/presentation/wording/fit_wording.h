#pragma once

#include "core/forecast/catalogue.h"
#include "core/forecast/model_search.h"
#include "core/models/quantity.h"
#include "core/presentation/tables/text_table.h"

#include <QCoreApplication>

namespace plateau {

/// What is said of a model's test of fit and of its phases, alike in the window, the report and the terminal.
class FitWording {
    Q_DECLARE_TR_FUNCTIONS(FitWording)

public:
    /// "0.31", or "< 0.01".
    static QString pValue(std::optional<double> value);
    /// "Fits, p = 0.31" or "Rejected, p < 0.01".
    static QString verdict(const Goodness& goodness);
    /// The verdict, the dispersion and the handbook's statistic, in sentences. Empty without a test.
    static QString test(const Fit& fit);
    /// The faults left, with their plain and their widened range, in sentences. Empty without a total.
    static QString answer(const ModelFit& entry);
    /// The widened interval of the faults left, or of an entry of `Fit::estimates`. Empty if there is none.
    static QString widenedRemaining(const Fit& fit);
    static QString widenedRangeOf(const Fit& fit, std::size_t estimate);
    /// "0.850 to 2.13", or "0.470 or more".
    static QString bounds(Quantity quantity, const std::optional<Interval>& interval);
    /// The value of a parameter, or "unbounded" for a total that is withheld.
    static QString valueOf(const Estimate& estimate, int digits = 4);
    /// "b = 0.1099", or "a unbounded".
    static QString equation(const Estimate& estimate, int digits = 4);
    /// The fit's notes, or else what its status means; and whether its model has no test of fit. The entry has a fit.
    static QString statusMeaning(const ModelFit& entry);
    /// Says which model's curve the fit repeats. Empty unless it is a copy.
    static QString copyNote(const ModelFit& entry);
    /// Sets the models' faults left beside those of the Overview's forecast, and says why they differ. Empty if no
    /// model gives a total, or the forecast has no curve.
    static QString besideOverview(const std::vector<ModelFit>& fits, const ModelFit& forecast, const Series& series);
    /// What the search for models found, and what to do next if that is nothing.
    static QString searchOutcome(const ModelSearchResult& result);
    /// How many of the fits the test rejects. Empty if none.
    static QString rejections(const std::vector<ModelFit>& fits);
    static bool areAllRejected(const std::vector<ModelFit>& fits);

    /// A row for each.
    static TextTable phases(const Fit& fit, const Series& series);
    /// "Also known as …". Empty for a model without other names.
    static QString otherNames(const ModelInfo& info);
};

} // namespace plateau
