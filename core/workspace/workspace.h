#pragma once

#include "core/workspace/forecaster.h"
#include "core/workspace/opener.h"
#include "core/workspace/recovery.h"

namespace plateau {

/// All that one window works on.
struct Workspace {
    Project project;
    Analysis analysis{project};
    Forecaster forecaster{project, analysis};
    Opener opener{project};
    ProjectStore store{project, analysis};
    Recovery recovery{store};
};

} // namespace plateau
