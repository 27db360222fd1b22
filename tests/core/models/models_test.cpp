#include "core/models/functions.h"
#include "core/models/goel_okumoto.h"
#include "core/models/growth_curve.h"
#include "core/models/quantity.h"
#include "tests/support/data/formulas.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    void theReportedParametersGiveTheReportedCurve_data()
    {
        QTest::addColumn<QString>("id");
        for (const Model& model : growthCatalogue())
            QTest::newRow(std::string(model.info.id).c_str()) << toQString(model.info.id);
    }

    void theReportedParametersGiveTheReportedCurve()
    {
        QFETCH(QString, id);
        int checked = 0;
        for (const Series& series : {tandem(1), tandem(2), syntheticTimes()}) {
            const Fit fit = fitted(id.toStdString(), series);
            // At a limit, the plain formulas of some models overflow.
            if (!fit.curve || (fit.status != FitStatus::Ok && checked > 0))
                continue;
            ++checked;
            const MeanValue m = textbookCurve(id.toStdString(), valuesOf(fit.parameters));
            for (const double share : {0.015, 0.05, 0.4, 0.8, 1.1}) {
                const double t = share * series.end;
                const long double h = 5e-6L * series.end;
                VERIFY_NEAR(fit.curve->meanValue(t), m(t), 1e-7);
                VERIFY_NEAR(fit.curve->intensity(t), (m(t + h) - m(t - h)) / (2 * h), 1e-6);
                VERIFY_NEAR(fit.curve->failuresBetween(t, 1.3 * t), m(1.3 * t) - m(t), 1e-7);
            }
            VERIFY_NEAR(fit.logLikelihood, textbookLogLikelihood(id.toStdString(), valuesOf(fit.parameters), series),
                        1e-8);
        }
        QVERIFY(checked > 0);
    }

    void curvesStayFiniteAndNeverFallFarFromTheData()
    {
        for (const Model& model : growthCatalogue()) {
            const Fit fit =
                fitted(model.info.id, model.info.family == ModelFamily::Gaps ? syntheticTimes() : tandem(2));
            double before = fit.curve->meanValue(0);
            for (int power = -30; power <= 30; ++power) {
                const double t = std::ldexp(1, power);
                QVERIFY2(fit.curve->meanValue(t) >= before && fit.curve->intensity(t) >= 0, model.info.id.data());
                QVERIFY2(evaluate(*fit.curve, Quantity::Reliability, t, 1) <= 1.0, model.info.id.data());
                before = fit.curve->meanValue(t);
            }
            QVERIFY(std::isfinite(before));
        }
    }

    void everyQuantityFollowsTheClosedForm()
    {
        const GrowthCurve curve(std::make_shared<GrowthModelOf<GoelOkumoto>>(), 100, {0.1});
        const double left = 100 * std::exp(-2);
        VERIFY_NEAR(evaluate(curve, Quantity::MeanValue, 20), 100 - left, 1e-12);
        VERIFY_NEAR(evaluate(curve, Quantity::RemainingFaults, 20), left, 1e-12);
        VERIFY_NEAR(evaluate(curve, Quantity::Intensity, 20), 0.1 * left, 1e-12);
        VERIFY_NEAR(evaluate(curve, Quantity::Mtbf, 20), 10 / left, 1e-12);
        VERIFY_NEAR(evaluate(curve, Quantity::CumulativeMtbf, 20), 20 / (100 - left), 1e-12);
        VERIFY_NEAR(evaluate(curve, Quantity::Reliability, 20, 3), std::exp(-left * (1 - std::exp(-0.3))), 1e-12);
        // Here total - m(t) would have no digits left.
        VERIFY_NEAR(evaluate(curve, Quantity::DetectionRate, 600), 0.1, 1e-12);
        QVERIFY(!evaluate(curve, Quantity::CumulativeMtbf, 0));
        QVERIFY(!evaluate(curve, Quantity::Mtbf, 1e6));
    }

    // From mpmath, at 50 digits.
    void specialFunctionsKeepTheirDigitsInTheTails()
    {
        VERIFY_NEAR(log1mexp(-1e-20), -46.051701859880914, 1e-14);
        VERIFY_NEAR(log1mexp(-50), -1.9287498479639178e-22, 1e-14);
        VERIFY_NEAR(log1pmx(9e-4), -4.047571639069905e-07, 1e-13);
        VERIFY_NEAR(logNormalTail(-9), -1.1285884059538405e-19, 1e-12);
        VERIFY_NEAR(logNormalTail(37), -689.0305855768906, 1e-14);
        VERIFY_NEAR(logGammaTail(3.5, 900), -884.1922081477956, 1e-14);
    }

    void jetsGiveTheDerivativesOfEveryFunction()
    {
        const auto f = [](const auto& x, const auto& y) {
            return softplus(x * y) + log1mexp(-x) / (1 + y) - log1pmx(y) * expm1(x) + log(x + y) * exp(-y)
                   + log1p(2 * x) + logGammaTail(y, x * y) + logGamma(x + y) + logNormalTail(x - y)
                   + 1e-3 * logNormalTail(30 * x * y) + logGumbelTail(x - y);
        };
        constexpr double h = 1e-4;
        constexpr double x = 0.7;
        constexpr double y = 1.9;
        const Jet jet = f(Jet::variable(x, 0), Jet::variable(y, 1));
        VERIFY_NEAR(jet.value, f(x, y), 1e-14);
        VERIFY_NEAR(jet.gradient[0], (f(x + h, y) - f(x - h, y)) / (2 * h), 1e-7);
        VERIFY_NEAR(jet.gradient[1], (f(x, y + h) - f(x, y - h)) / (2 * h), 1e-7);
        VERIFY_NEAR(jet.secondDerivative(0, 0), (f(x + h, y) - 2 * f(x, y) + f(x - h, y)) / (h * h), 1e-5);
        VERIFY_NEAR(jet.secondDerivative(0, 1),
                    (f(x + h, y + h) - f(x + h, y - h) - f(x - h, y + h) + f(x - h, y - h)) / (4 * h * h), 1e-5);
    }
};

PLATEAU_TEST(ModelsTest)
#include "models_test.moc"
