#pragma once

#include <QByteArray>

#include <map>

namespace plateau::test {

/// Feeds bytes to one parser, and on to whatever uses its result. It may refuse them; it must not crash,
/// and throws if what it accepts breaks a promise of `Series`.
using FuzzTarget = void (*)(const QByteArray&);

/// By name, which is also that of the target's folder in seeds/ and findings/.
const std::map<std::string, FuzzTarget>& fuzzTargets();

} // namespace plateau::test
