#pragma once

#include "core/data/base/progress.h"
#include "core/data/base/text.h"

#include <exception>

namespace plateau {

/// What the import options can do about a refusal.
enum class Remedy {
    None,
    Options,  ///< other options might help
    Question, ///< the file is fine, and only the user can say how it is meant
};

/// Why an input cannot be read or an output written: the cause, the place and, where there is one, the
/// way out. Thrown inside core/io; its entry points catch it and return it.
struct Refusal : std::exception {
    explicit Refusal(Text why, Remedy how = Remedy::None, std::string_view which = {})
        : reason(std::move(why)),
          remedy(how),
          options(which)
    {}
    const char* what() const noexcept override { return reason.source(); }

    Text reason;
    Remedy remedy;
    /// The options of the command line that answer a Question.
    std::string_view options;
};

/// Thrown and returned like a Refusal, when the progress callback says stop.
struct Cancelled : std::exception {};

inline void reportOrStop(const Progress& progress, double fraction)
{
    if (progress(fraction) == Proceed::Stop)
        throw Cancelled();
}

} // namespace plateau
