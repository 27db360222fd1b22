#include "widgets/pages/release/effort_view.h"

#include "core/data/base/number.h"
#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "core/presentation/charts/release_charts.h"
#include "core/presentation/wording/option_wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/number_field.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/table_view.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace plateau {

EffortView::EffortView(Workspace& workspace, TaskQueue& queue)
    : ReleaseView(workspace, queue, "effortVerdict"),
      m_controls(new QWidget),
      m_budget(new NumberField),
      m_adopt(new QPushButton),
      m_table(new TableView("allotments", tr("Activities"))),
      m_chart(makeChart("effortChart"))
{
    m_budget->setObjectName("budget");
    m_adopt->setObjectName("adoptEffort");
    m_table->setEditableColumns({OptionWording::UnitCost, OptionWording::Cap, OptionWording::Planned});
    m_table->setMeanings(OptionWording::allotmentMeanings());
    auto* row = new QHBoxLayout;
    addLabelled(row, tr("B&udget for each period"), m_budget);
    row->addStretch();
    row->addWidget(m_adopt);
    auto* layout = new QVBoxLayout(m_controls);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(m_table);
    sheet()->addWidget(m_controls);
    sheet()->addWidget(m_chart, 1);

    connect(m_table, &TableView::typed, this, &EffortView::takeCell);
    connect(m_budget, &NumberField::valueChanged, this, [this](double budget) {
        change(tr("Change the Budget"), [budget](ReleaseScenario& scenario) { scenario.effort->budget = budget; });
    });
    connect(m_adopt, &QPushButton::clicked, this, [this] {
        change(tr("Plan by This Effort"), [this](ReleaseScenario& scenario) { scenario.chooseModel(m_model); });
    });
}

QString EffortView::refresh()
{
    const ModelFit entry = covariateFit();
    const bool hasActivities = entry.fit && entry.fit->activities;
    const ReleaseScenario& scenario = findings().scenario;
    m_allocation =
        hasActivities ? allocate(*entry.fit->activities, scenario.effort.value_or(EffortPlan())) : Allocation();
    m_controls->setVisible(!m_allocation.allotments.empty());
    m_chart->setVisible(!m_allocation.allotments.empty());
    if (!hasActivities)
        return entry.fit ? tr("There is no effort to split. %1").arg(Wording::sentences(entry.fit->notes)) : QString();

    m_model = entry.model;
    const double budget = scenario.effort && scenario.effort->budget
                              ? m_allocation.budget
                              : QString::number(m_allocation.budget, 'g', 3).toDouble();
    m_budget->present(budget, 0, 1e15, budget > 0 ? roundedUpToStep(budget / 20) : 1, QString());
    m_adopt->setText(tr("Plan the Release by This Split (%1)").arg(translated(m_model->info.name)));
    m_adopt->setEnabled(scenario.model != m_model || !scenario.effort);
    m_table->present(OptionWording::allotments(m_allocation));
    m_table->setFixedHeight(m_table->heightFor(m_table->rowCount()));
    m_chart->setSpec(ReleaseCharts::plannedEffort(series(), entry, m_allocation));
    return OptionWording::verdict(m_allocation, entry, series(), scenario.currency);
}

ModelFit EffortView::covariateFit() const
{
    if (findings().entry.fit->activities)
        return findings().entry;
    std::vector<ModelFit> entries;
    for (const Model* model : allModels()) {
        if (model->info.family == ModelFamily::Covariate)
            entries.push_back(workspace().planner.fitFor({.model = model}));
    }
    return std::ranges::all_of(entries, [](const ModelFit& entry) { return entry.fit != nullptr; })
               ? ranked(entries).front()
               : ModelFit();
}

void EffortView::change(const QString& label, const std::function<void(ReleaseScenario&)>& edit)
{
    ReleaseScenario scenario = editable();
    scenario.effort = scenario.effort.value_or(EffortPlan());
    edit(scenario);
    keep(scenario, label);
}

void EffortView::takeCell(int row, int column, const QString& text)
{
    const std::string name = m_allocation.allotments.at(row).effect.name;
    const std::optional<double> value = Wording::typedNumber(text);
    if (!(value >= 0.0 && value <= 1e15) && !text.trimmed().isEmpty()) {
        Notice::showError(this, tr("“%1” takes a number of at least 0; not “%2”.")
                                    .arg(m_table->horizontalHeaderItem(column)->text(), text.left(40)));
        refresh();
        return;
    }
    change(tr("Change an Activity"), [&](ReleaseScenario& scenario) {
        std::vector<CovariateTerms>& all = scenario.effort->activities;
        const auto known =
            std::ranges::find_if(all, [&name](const CovariateTerms& each) { return equalButForCase(each.name, name); });
        CovariateTerms& terms = known != all.end() ? *known : all.emplace_back(CovariateTerms{name});
        if (column == OptionWording::UnitCost)
            terms.unitCost = value.value_or(1);
        else
            (column == OptionWording::Cap ? terms.cap : terms.planned) = value;
    });
    refresh();
}

} // namespace plateau
