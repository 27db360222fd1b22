#pragma once

#include "core/workspace/assessor.h"
#include "core/workspace/downloader.h"
#include "core/workspace/forecaster.h"
#include "core/workspace/model_finder.h"
#include "core/workspace/opener.h"
#include "core/workspace/planner.h"
#include "core/workspace/recovery.h"
#include "core/workspace/team_planner.h"
#include "core/workspace/tracker_settings.h"

namespace plateau {

/// The project of one window, and the background work on it.
struct Workspace {
    Project project;
    Analysis analysis{project};
    ModelFinder finder{project, analysis};
    Forecaster forecaster{project, analysis};
    Planner planner{project, analysis};
    Assessor assessor{project, analysis, planner};
    TeamPlanner teamPlanner{project, analysis, planner};
    Opener opener{project, analysis};
    Downloader downloader;
    std::shared_ptr<TokenStore> tokens = std::make_shared<Keychain>();
    ProjectStore store{project, analysis};
    Recovery recovery{store};
};

} // namespace plateau
