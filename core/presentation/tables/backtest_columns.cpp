#include "core/presentation/tables/backtest_columns.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

namespace plateau {

std::vector<BacktestColumn> BacktestColumns::all()
{
    const auto figure = [](std::optional<double> value) { return Wording::figure(value, 3); };
    return {
        {"error", tr("Error"),
         tr("How far the forecast of all later failures was off, as a mean of logarithms: 0.69 is a factor of two."),
         &Backtest::error, figure},
        {"coverage", tr("Range held"), tr("How often the later failures fell in the 90% range."), &Backtest::coverage,
         [](std::optional<double> share) {
             return share ? tr("%1%").arg(Wording::number(std::round(100 * *share))) : Wording::none();
         }},
        {"mae", tr("MAE"), tr("The mean miss, in failures."), &Backtest::mae, figure},
        {"mre", tr("MRE"), tr("The mean miss, as a share of the failures that came."), &Backtest::mre, figure},
        {"nrmse", tr("NRMSE"), tr("The root of the mean squared miss, over the mean of the failures that came."),
         &Backtest::nrmse, figure},
        {"mse", tr("MSE"), tr("The mean squared miss of the running total, at each later cut-off and at the end."),
         &Backtest::mse, figure},
        {"r2", tr("R²"), tr("The share of the spread of those running totals that the forecasts explain. 1 is best."),
         &Backtest::r2, figure},
        {"pp", tr("PP"),
         tr("Predictive power: the squared relative misses of those totals, summed for a mean cut-off."), &Backtest::pp,
         figure},
        {"prequential", tr("Prequential"),
         tr("The log-likelihood of the failures from each cut-off to the next. Higher is better, among models with the "
            "same cut-offs."),
         &Backtest::prequential, figure},
        {"u_distance", tr("u-plot"), tr("How far the u-plot strays from its diagonal. A large distance means bias."),
         &Backtest::uDistance, figure},
        {"cut_offs", tr("Cut-offs"),
         tr("At how many cut-offs the model could be fitted. One that missed some is listed after the rest."),
         [](const Backtest& result) { return static_cast<double>(result.replays.size()); },
         [](std::optional<double> count) { return Wording::number(*count); }},
        {"seconds", tr("Seconds"), tr("The computing time of all its fits."), &Backtest::seconds,
         [](std::optional<double> value) { return Wording::figure(value, 2); }},
    };
}

QString BacktestColumns::tooLittleData()
{
    return tr("There is too little data to replay: no earlier cut-off has enough failures to fit.");
}

QString BacktestColumns::verdict(const std::vector<ModelBacktest>& entries)
{
    QString method = tr("Each model is refitted at earlier cut-offs, and scored on the failures that came later.");
    if (entries.empty() || !entries.front().result->error)
        return method;
    return tr("%1 %2 did best here, typically off by a factor of %3; one series can flatter a model.")
        .arg(method, translated(entries.front().model->info.name),
             Wording::figure(std::exp(*entries.front().result->error), 2));
}

} // namespace plateau
