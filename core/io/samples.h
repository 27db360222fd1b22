#pragma once

#include "core/io/importer.h"

#include <span>

namespace plateau {

/// A data set that comes with the program.
struct Sample {
    std::string_view file;
    Text name;
    Text summary;
    Text credit;
};

std::span<const Sample> samples();

ImportResult importSample(const Sample& sample);

} // namespace plateau
