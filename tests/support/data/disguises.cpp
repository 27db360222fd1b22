#include "tests/support/data/disguises.h"

namespace plateau::test {
namespace {

QString oneOfThese(const QStringList& words, Random& random)
{
    return words[static_cast<qsizetype>(random.below(words.size()))];
}

/// Its letters make no word of any language in the vocabulary.
QString madeUpWord(Random& random)
{
    return oneOfThese({"Qwo", "Zyx", "Жщу", "ξψω", "ぬゑ"}, random) + oneOfThese({"vek", "zuq", "ыж", "jjo"}, random);
}

QString inAnyCase(const QString& text, Random& random)
{
    return oneOfThese({text, text, text.toUpper(), text.toLower()}, random);
}

} // namespace

Record disguisedBlocker(Random& random)
{
    const QString word = madeUpWord(random);
    const QString ending =
        oneOfThese({"Fixed", "Done", "Closed", "Rejected", "behoben", "résolu", "完了", "Duplicate"}, random);
    const QString status =
        oneOfThese({"Open", "Reopened", "In Progress", word, word + ' ' + ending, ending + ' ' + word, "Not " + ending,
                    "To Be " + ending, ending + " - In QA", "Failed QA", "Code Review"},
                   random);
    const QString type =
        oneOfThese({"Bug", "Bug", "Defect", "Incident", "", word, "Support " + word, word + " Task"}, random);
    const QString priority = oneOfThese(
        {"Blocker", "Blocker", "1 - Blocker", "priority: blocker", "Blocker (P0)", "", "None", "--"}, random);
    return blocker(
        999, {{"Status", inAnyCase(status, random)},
              {"Issue Type", inAnyCase(type, random)},
              {"Priority", inAnyCase(priority, random)},
              {"Resolution", oneOfThese({"", "", "Fixed", "Duplicate", "Won't Fix", word}, random)},
              {"Labels", oneOfThese({"", "duplicate-payment", "duplicate", "enhancement", "wontfix, " + word}, random)},
              {"Created", oneOfThese({daysAgo(9), daysAgo(9), daysAgo(700), daysAgo(-400), "", "TBD"}, random)},
              {"Resolved", oneOfThese({"", "", daysAgo(4), daysAgo(-30)}, random)}});
}

} // namespace plateau::test
