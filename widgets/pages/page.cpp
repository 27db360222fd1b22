#include "widgets/pages/page.h"

#include "widgets/pages/backtest/backtest_page.h"
#include "widgets/pages/data/data_page.h"
#include "widgets/pages/demonstration/demonstration_page.h"
#include "widgets/pages/models/models_page.h"
#include "widgets/pages/overview/overview_switch.h"
#include "widgets/pages/release/release_page.h"
#include "widgets/pages/team/team_page.h"

namespace plateau {

std::vector<Page*> makePages(const PageContext& context)
{
    return {
        new OverviewSwitch(context), new DataPage(context), new ModelsPage(context),        new BacktestPage(context),
        new ReleasePage(context),    new TeamPage(context), new DemonstrationPage(context),
    };
}

} // namespace plateau
