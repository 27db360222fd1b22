#pragma once

namespace plateau {

/// The words and rules that choose the records of a series. A data set keeps the edition that it was imported under,
/// so a saved project always has the same series. The verdict always follows the current edition. To change those
/// words after a release, keep a copy of them in resources/ and add an edition.
enum class Edition { First = 1, Second = 2, Current = 3 };

} // namespace plateau
