#pragma once

#include "core/data/text.h"

#include <exception>

namespace plateau {

/// Why an input cannot be read or an output written: the cause, the place and, where there is one, the
/// way out. Thrown inside core/io; its entry points catch it and return it.
struct Refusal : std::exception {
    explicit Refusal(Text why) : reason(std::move(why)) {}
    const char* what() const noexcept override { return reason.source(); }

    Text reason;
};

} // namespace plateau
