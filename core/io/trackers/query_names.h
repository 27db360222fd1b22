#pragma once

#include <QList>
#include <QString>

namespace plateau {

/// The parameters of an address, not yet encoded.
using UrlParameters = QList<std::pair<QString, QString>>;

/// The names that a tracker's API knows in a query. It passes over any other, and then gives every issue.
struct QueryNames {
    /// A regular expression for a whole name.
    const char* known;
    /// Some of them, to show to the user.
    const char* examples;
    /// Each name that the tracker's own pages use, with the API's name for it.
    UrlParameters translations = {};
    /// A regular expression for the names that take several values with commas between, and not by being repeated.
    const char* lists = "";
};

/// Reads a query that is written as name=value&name=value. Its parameters replace `usual` ones, and must not be among
/// the `fixed` ones. Throws a Refusal.
UrlParameters parametersOfQuery(const QString& query, const QueryNames& names, const UrlParameters& fixed,
                                UrlParameters usual = {});

} // namespace plateau
