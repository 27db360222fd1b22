#pragma once

#include "core/data/table/row_filter.h"

namespace plateau {

/// What it means that a criterion or a filter names a value which no record has in that field.
enum class Absence {
    Harmless, ///< it is a severity of the field's own scale, and there simply is no such bug
    Doubtful, ///< the field has another scale, or another field has the value
    Mistake,  ///< it is nowhere in the export, and no known severity
};

/// `value` is one of the filter's absent values.
Absence absenceOf(const std::string& value, const FieldFilter& filter, const FieldIndex& fields);

/// A field other than `own` that has the value. Null if there is none.
const Field* otherFieldWith(const std::string& value, const Field& own, const FieldIndex& fields);

/// Whether a value of a field says no more than an empty cell would, as "None" or "--" does of a severity.
bool isPlaceholder(const Field& field, int value, const Lexicon& lexicon);

} // namespace plateau
