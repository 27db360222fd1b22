#pragma once

#include "core/presentation/tables/text_table.h"

namespace plateau {

/// The table in GitHub's Markdown. Every cell stays plain text.
QString markdownOf(const TextTable& table);

/// The table as a LaTeX `tabular` that needs no package. Every cell stays plain text.
QString latexOf(const TextTable& table);

} // namespace plateau
