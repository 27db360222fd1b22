#include "tests/support/data/formulas.h"
#include "tests/support/data/test_data.h"

#include <dlib/optimization/optimization_bobyqa.h>

using namespace plateau;
using namespace plateau::test;

namespace {

using DlibVector = dlib::matrix<double, 0, 1>;

/// The least cost that BOBYQA finds within a factor of e in every parameter, the total included.
double leastCostNear(const std::vector<double>& parameters,
                     const std::function<double(const std::vector<double>&)>& cost)
{
    // BOBYQA needs two variables.
    const auto size = std::max<long>(std::ssize(parameters), 2);
    double least = cost(parameters);
    const auto scaled = [&](const DlibVector& logFactors) {
        std::vector<double> moved = parameters;
        for (long i = 0; i < std::ssize(moved); ++i)
            moved[i] *= std::exp(logFactors(i));
        const double value = cost(moved);
        least = std::min(least, value);
        return std::isfinite(value) ? value : 1e9;
    };
    DlibVector start = dlib::zeros_matrix<double>(size, 1);
    try {
        dlib::find_min_bobyqa(scaled, start, 2 * size + 1, dlib::uniform_matrix<double>(size, 1, -1.0),
                              dlib::uniform_matrix<double>(size, 1, 1.0), 0.2, 1e-6, 1500);
    } catch (const dlib::bobyqa_failure&) {
        // Out of evaluations, or of digits; what it saw still counts.
    }
    return least;
}

} // namespace

/// A second opinion on the search, from another optimiser working on the textbook formulas.
class OptimumTest : public QObject {
    Q_OBJECT

private slots:
    void anotherOptimiserFindsNothingBetter()
    {
        int checked = 0;
        for (const Series& series : {tandem(1), tandem(2), syntheticTimes()}) {
            for (const Model& model : growthCatalogue()) {
                for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares}) {
                    const Fit fit = fitted(model.info.id, series, method);
                    if (fit.status != FitStatus::Ok)
                        continue;
                    const auto cost = [&](const std::vector<double>& parameters) {
                        return fit.logLikelihood ? -textbookLogLikelihood(model.info.id, parameters, series)
                                                 : textbookSse(textbookCurve(model.info.id, parameters), series);
                    };
                    VERIFY_NEAR(fit.logLikelihood ? -*fit.logLikelihood : fit.measures.sse,
                                leastCostNear(valuesOf(fit.parameters), cost), 1e-7);
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 80);
    }

    void theOtherOptimiserDoesNoticeAWrongAnswer()
    {
        const auto sse = [](const std::vector<double>& p) {
            return textbookSse(textbookCurve("goel-okumoto", p), tandem(1));
        };
        VERIFY_NEAR(leastCostNear({110, 0.1}, sse), 232.342, 1e-5);
    }
};

PLATEAU_TEST(OptimumTest)
#include "optimum_test.moc"
