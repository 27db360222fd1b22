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
    /// Whether the recommended forecast was trained on it, among others.
    bool isTrainingData = false;
};

std::span<const Sample> samples();

/// The credit for the samples that are not synthetic.
Text creditForRealSamples();

ImportResult importSample(const Sample& sample);

/// Whether the series is a sample that the recommended forecast was trained on, or the beginning of one.
bool isTrainingSample(const Series& series);

} // namespace plateau
