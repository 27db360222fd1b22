#include "widgets/pages/models/covariate_picker.h"

#include "core/io/translation.h"
#include "core/presentation/wording/option_wording.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/table_view.h"

#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

CovariatePicker::CovariatePicker(Project& project, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_table(new TableView("subsets", tr("Subsets of activities, best first")))
{
    auto* menu = new QMenu(this);
    menu->setObjectName("activities");
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { listCovariates(*menu); });
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeMenuButton(tr("&Activities to use"), menu));
    layout->addWidget(m_table);
}

void CovariatePicker::present(const Fit* fit)
{
    m_table->present(OptionWording::subsets(fit ? *fit : Fit()));
    m_used = fit && !fit->subsets.empty() ? fit->subsets.front().covariates : std::vector<std::string>();
}

void CovariatePicker::listCovariates(QMenu& menu)
{
    menu.clear();
    const Document& document = *m_project.current();
    QAction* best = menu.addAction(tr("The subset that scores best"), this, [this](bool isOn) {
        m_project.setCovariates(isOn ? std::nullopt : std::optional(m_used));
    });
    best->setCheckable(true);
    best->setChecked(!document.choices().covariates);
    menu.addSeparator();
    const std::vector<std::string> used = document.choices().covariates.value_or(m_used);
    for (const Covariate& covariate : document.reading.series->covariates) {
        QAction* action = menu.addAction(toQString(excerpt(covariate.name)).replace('&', "&&"), this,
                                         [this, used, name = covariate.name] {
                                             std::vector<std::string> names = used;
                                             if (std::ranges::count(names, name) > 0)
                                                 std::erase(names, name);
                                             else
                                                 names.push_back(name);
                                             m_project.setCovariates(std::move(names));
                                         });
        action->setCheckable(true);
        action->setChecked(std::ranges::count(used, covariate.name) > 0);
    }
}

} // namespace plateau
