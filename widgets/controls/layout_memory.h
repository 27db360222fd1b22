#pragma once

class QWidget;

namespace plateau {

/// The window's place and size.
void rememberLayout(const QWidget& window);
/// Call once, on the finished window. From then on its splitters, which all have names, remember each move.
void restoreLayout(QWidget& window);

} // namespace plateau
