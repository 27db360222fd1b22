#pragma once

#include "core/data/base/text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace plateau {

/// Known values, by the name of a parameter or a setting.
using HeldValues = std::map<std::string, double, std::less<>>;

enum class SettingKind {
    Number,
    Whole,
    Grade, ///< a judgement from 0 (Low) through 1 (Medium) to 2 (High), or anywhere between
};

/// A choice that shapes a model and is not fitted.
struct Setting {
    std::string_view name;
    Text meaning;
    SettingKind kind = SettingKind::Whole;
    double usual = 0;
    double least = 0;
    double most = 0;

    bool admits(double value) const
    {
        return value >= least && value <= most && (kind != SettingKind::Whole || value == std::round(value));
    }

    double valueIn(const HeldValues& held) const
    {
        const auto found = held.find(name);
        return found != held.end() && admits(found->second) ? found->second : usual;
    }
};

} // namespace plateau
