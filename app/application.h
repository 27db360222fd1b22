#pragma once

namespace plateau {

/// Names the program and loads its messages. Call once the application object exists.
void setUpApplication();

} // namespace plateau
