#include "core/presentation/wording/glossary.h"

#include "core/io/translation.h"
#include "core/presentation/charts/chart_kind.h"
#include "core/presentation/tables/backtest_columns.h"
#include "core/presentation/tables/fit_columns.h"
#include "core/presentation/wording/wording.h"

namespace plateau {

TextTable Glossary::all()
{
    TextTable table = TextTable::ofFacts();
    table.rows = ownTerms();
    for (const ChartKind kind : ChartKinds::all())
        table.rows.push_back({{ChartKinds::name(kind), ChartKinds::meaning(kind)}});
    for (const MeasureInfo& measure : measureInfos())
        table.rows.push_back({{translated(measure.label), translated(measure.meaning)}});
    for (const BacktestColumn& column : BacktestColumns::all())
        table.rows.push_back({{tr("%1, in a backtest").arg(column.header), column.meaning}});
    for (const FitStatus status :
         {FitStatus::Ok, FitStatus::Limit, FitStatus::Unbounded, FitStatus::NotApplicable, FitStatus::Failed})
        table.rows.push_back({{tr("Status “%1”").arg(Wording::name(status)), Wording::meaning(status)}});
    std::ranges::stable_sort(table.rows, [](const TextTable::Row& a, const TextTable::Row& b) {
        return QString::localeAwareCompare(a.cells.first().toLower(), b.cells.first().toLower()) < 0;
    });
    return table;
}

TextTable Glossary::ofReport(FitMethod method)
{
    TextTable table = TextTable::ofFacts();
    for (const ChartKind kind : ChartKinds::standard())
        table.rows.push_back({{ChartKinds::name(kind), ChartKinds::meaning(kind)}});
    for (const FitColumn& column : FitColumns::measures(method))
        table.rows.push_back({{column.header, column.meaning}});
    return table;
}

std::vector<TextTable::Row> Glossary::ownTerms()
{
    return {
        {{tr("Activity, covariate"), tr("A column of the testing done in each period, such as test hours or reviews. "
                                        "The activity models measure what each one finds.")}},
        {{tr("Backtest"),
          tr("Fitting a model to the earlier data only, and checking its forecast against what came later.")}},
        {{tr("Break-even gain"), tr("The least share of extra faults that a tool must find to pay for itself.")}},
        {{tr("Change point"), tr("The time at which faults began to be found faster or slower, as after a new tool.")}},
        {{tr("Code drop, phase"),
          tr("New code brings new faults. The model Phases starts a fresh curve at each drop.")}},
        {{tr("Dispersion"),
          tr("How much more the counts scatter than a model allows. Above 1, its intervals are too narrow.")}},
        {{tr("Likely date"),
          tr("The first day on which the criteria and the targets are as likely as not to be met.")}},
        {{tr("Test of fit"),
          tr("Whether a model could have given the data. One that is rejected does not describe them.")}},
        {{tr("Demonstration"), tr("A test of a frozen build against an objective, which ends in accept or reject. It "
                                  "fits no model, and needs no failure.")}},
        {{tr("Escaped fault"), tr("One that is still in the product at the release.")}},
        {{tr("Failure and fault"), tr("A fault is a flaw in the product, and a failure is the event that shows it. The "
                                      "models count one failure for each fault.")}},
        {{tr("Growth model"),
          tr("A curve for the running total of failures, which flattens as fewer faults are left to find.")}},
        {{tr("Interval and range"), tr("An interval tells how far the data leave a figure open if its model is true. "
                                       "The range of a forecast also allows for the model being off.")}},
        {{tr("Laplace factor"),
          tr("A test of the trend. Below −1.96 failures are slowing; above 1.96 they are speeding up.")}},
        {{tr("Least squares"), tr("A way to fit that keeps the curve close to the running total.")}},
        {{tr("Lifetime"), tr("The time, counted from the start of testing, after which failures no longer matter.")}},
        {{tr("Maximum likelihood"),
          tr("A way to fit that makes the failures seen as probable as they can be. It is the usual choice.")}},
        {{tr("Mission"), tr("The stretch of use that should pass without a failure.")}},
        {{tr("Recommended forecast"),
          tr("How tests, releases and products that looked like this one went on, as learned from real histories.")}},
        {{tr("Scenario"), tr("A named set of costs and targets, under which a release or a team is planned.")}},
        {{tr("Target"), tr("What must hold before a release, such as fewer than two failures a week.")}},
        {{tr("Weight"), tr("A model's share of the evidence among the ticked ones, by its AIC.")}},
        {{tr("Within the noise"), tr("So close in cost that the simulation cannot tell which team is cheaper.")}},
    };
}

} // namespace plateau
