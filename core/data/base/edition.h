#pragma once

namespace plateau {

/// Which words tell a record's kind and outcome. A data set keeps the edition that it was imported under, so a saved
/// project always counts the same. To change those words after a release, keep a copy of them and add an edition.
enum class Edition { First = 1, Current = 2 };

} // namespace plateau
