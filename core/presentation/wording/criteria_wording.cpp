#include "core/presentation/wording/criteria_wording.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

#include <QLocale>

namespace plateau {

QString CriteriaWording::name(const Criterion& criterion)
{
    const int limit = static_cast<int>(criterion.limit);
    const QString days = tr("%Ln day(s)", "in …", criterion.days);
    QString name;
    switch (criterion.kind) {
    case CriterionKind::Open:
        name = limit == 0 ? tr("No open bugs") : tr("At most %Ln open bug(s)", nullptr, limit);
        break;
    case CriterionKind::New:
        name = (limit == 0 ? tr("No new bugs in %1") : tr("At most %Ln new bug(s) in %1", nullptr, limit)).arg(days);
        break;
    case CriterionKind::TestsRun:
        return tr("At least %1 of the planned tests run").arg(value(criterion, criterion.limit));
    case CriterionKind::TestsPassed:
        return tr("At least %1 of the planned tests passed").arg(value(criterion, criterion.limit));
    case CriterionKind::DataAge:
        return limit == 0 ? tr("The data are from today") : tr("The data are at most %Ln day(s) old", nullptr, limit);
    case CriterionKind::SignOff:
        return toQString(criterion.name).simplified().left(120);
    }
    QStringList filters;
    for (const Filter& filter : criterion.where) {
        QStringList values;
        std::ranges::transform(filter.values, std::back_inserter(values), fieldValue);
        filters += tr("%1: %2").arg(fieldValue(filter.field), values.join(", "));
    }
    if (criterion.countsCarriedOver() != (limit == 0 && !criterion.where.empty()))
        filters += criterion.countsCarriedOver() ? tr("also from earlier releases") : tr("only of this release");
    return filters.isEmpty() ? name : tr("%1 (%2)").arg(name, filters.join("; "));
}

QString CriteriaWording::value(const Criterion& criterion, std::optional<double> value)
{
    if (!value)
        return Wording::none();
    if (criterion.kind == CriterionKind::SignOff)
        return {};
    return !criterion.countsTests() ? count(*value)
                                    : Wording::tr("%1%").arg(Wording::number(std::floor(1000 * *value + 1e-6) / 10));
}

QString CriteriaWording::name(CriterionKind kind)
{
    switch (kind) {
    case CriterionKind::Open:
        return tr("Open bugs");
    case CriterionKind::New:
        return tr("New bugs");
    case CriterionKind::TestsRun:
        return tr("Tests run");
    case CriterionKind::TestsPassed:
        return tr("Tests passed");
    case CriterionKind::DataAge:
        return tr("Age of the data, in days");
    case CriterionKind::SignOff:
        break;
    }
    return tr("A sign-off");
}

QString CriteriaWording::name(Acceptance acceptance)
{
    switch (acceptance) {
    case Acceptance::MissingRecords:
        return tr("the export is judged although records are missing");
    case Acceptance::RowCap:
        return tr("the export is complete despite its round number of rows");
    case Acceptance::Filter:
        return tr("what is filtered or left out does not count");
    case Acceptance::AbsentValue:
        break;
    }
    return tr("a criterion may name a value that no record has");
}

QString CriteriaWording::meaningName(std::string_view means)
{
    const std::map<std::string_view, QString> names{{meaning::open, tr("open", "a status")},
                                                    {meaning::closed, tr("closed")},
                                                    {meaning::rejected, tr("rejected")},
                                                    {meaning::bug, tr("a bug")},
                                                    {meaning::other, tr("something else")},
                                                    {meaning::later, tr("a later release")},
                                                    {meaning::recent, tr("new")},
                                                    {meaning::old, tr("old")}};
    return names.contains(means) ? names.at(means) : fieldValue(means);
}

QString CriteriaWording::fieldValue(std::string_view value)
{
    return value.empty() ? tr("(none)") : toQString(excerpt(value));
}

QString CriteriaWording::count(double value)
{
    return QLocale().toString(static_cast<qlonglong>(std::llround(value)));
}

} // namespace plateau
