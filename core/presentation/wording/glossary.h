#pragma once

#include "core/fitting/fit.h"
#include "core/presentation/tables/text_table.h"

#include <QCoreApplication>

namespace plateau {

/// Every term that the program uses, in plain words.
class Glossary {
    Q_DECLARE_TR_FUNCTIONS(Glossary)

public:
    /// The terms are in alphabetical order.
    static TextTable all();
    /// The terms of the charts and the measures.
    static TextTable ofReport(FitMethod method);

private:
    static std::vector<TextTable::Row> ownTerms();
};

} // namespace plateau
