#pragma once

class QWidget;

namespace plateau {

/// Takes back what is being typed in the window, without announcing it, and closes its menus. Qt enters such text when
/// its field is hidden or loses the focus, and by then the data that it, or a menu's choice, was meant for may be gone.
void dropUnfinishedInput(const QWidget& window);

} // namespace plateau
