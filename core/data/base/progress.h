#pragma once

#include <functional>

namespace plateau {

enum class Proceed { Continue, Stop };

/// The one link between a long computation and whoever started it: it hears the fraction done, in
/// [0, 1], and answers whether to go on. Called often, on the computing thread.
using Progress = std::function<Proceed(double)>;

inline Proceed runToTheEnd(double /*fraction*/)
{
    return Proceed::Continue;
}

} // namespace plateau
