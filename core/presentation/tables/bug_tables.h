#pragma once

#include "core/assessment/products.h"
#include "core/presentation/tables/text_table.h"

#include <QCoreApplication>

namespace plateau {

/// The tables of single bugs, of waivers and of products.
class BugTables {
    Q_DECLARE_TR_FUNCTIONS(BugTables)

public:
    /// A row for each bug, with its key first, and the title, severity, status, owner, age and why it counts as far as
    /// the export tells them. A title is cut to `longestTitle` characters.
    static TextTable listed(const Readiness& readiness, std::span<const ListedBug> bugs, int longestTitle);
    /// Why a bug is listed: "planned", "carried over", "waived".
    static QString reason(const ListedBug& listed, const Readiness& readiness);
    /// How a bug stands to the release. Empty if no release is chosen.
    static QString relation(const Bug& bug, const BugList& list);
    /// A row for each of the first `most` waivers.
    static TextTable waivers(const ReleaseToday& today, std::size_t most);
    /// A row for each product: its release, verdict, blockers, date, and the change since last time.
    static TextTable products(const std::vector<ProductStatus>& products);
    static constexpr int productVerdictColumn = 3;
    /// A user's text on one line, with an ellipsis if it has more than `most` characters.
    static QString shortened(std::string_view text, int most);
};

} // namespace plateau
