#include "core/presentation/tables/backtest_columns.h"

#include "core/forecast/catalogue.h"
#include "core/io/samples.h"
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
         tr("The log-likelihood of the failures from each cut-off to the next. Higher is better."),
         &Backtest::prequential, figure},
        {"u_distance", tr("u-plot"), tr("How far the u-plot strays from its diagonal. A large distance means bias."),
         &Backtest::uDistance, figure},
        {"cut_offs", tr("Cut-offs"),
         tr("At how many cut-offs the model could be fitted. The scores use only those that the models share."),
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

QString BacktestColumns::finding(const std::vector<ModelBacktest>& entries)
{
    if (entries.empty() || !entries.front().result->error)
        return {};
    const auto factorOf = [](const ModelBacktest& entry) { return Wording::figure(std::exp(*entry.result->error), 2); };
    const ModelBacktest& best = entries.front();
    const auto own = std::ranges::find(entries, recommended(), &ModelBacktest::model);
    if (own == entries.begin())
        return tr("The recommended forecast would have done best on these data, typically off by a factor of %1.")
            .arg(factorOf(best));
    QString text = tr("%1 would have done best on these data, typically off by a factor of %2.")
                       .arg(translated(best.model->info.name), factorOf(best));
    if (own != entries.end() && own->result->error)
        text += ' ' + tr("The recommended forecast was off by a factor of %1.").arg(factorOf(*own));
    return text;
}

QString BacktestColumns::method(const std::vector<ModelBacktest>& entries, const Series& series)
{
    if (entries.empty() || !entries.front().result->error)
        return tr("Each model is refitted at earlier cut-offs, and scored on the failures that came later.");
    const auto shared = static_cast<int>(entries.front().result->scoredCutOffs.size());
    QStringList sentences{tr("Each model is refitted at earlier cut-offs, and all are scored over the same %Ln "
                             "cut-off(s) on the failures that came later.",
                             nullptr, shared)};
    if (!entries.back().result->error)
        sentences += tr("A model that could be fitted at too few of them has no scores.");
    sentences += tr("One series can flatter a model.");
    if (std::ranges::count(entries, recommended(), &ModelBacktest::model) > 0 && isTrainingSample(series))
        sentences +=
            tr("This sample was among the recommended forecast's training data, so its score here is no fair test.");
    return sentences.join(' ');
}

} // namespace plateau
