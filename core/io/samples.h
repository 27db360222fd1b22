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
    /// A second file, with its test progress.
    std::string_view tests = {};
};

std::span<const Sample> samples();

/// For those that are not synthetic.
Text creditForRealSamples();

ImportResult importSample(const Sample& sample);

} // namespace plateau
