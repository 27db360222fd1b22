#include "core/data/table/row_filter.h"

#include <algorithm>

namespace plateau {
namespace {

/// Once the user has said that Blocker means Critical, no row is a Blocker any more. A criterion on Blockers must
/// follow that answer, or it would hold whatever is open.
std::string severityMeantBy(const std::string& named, const Field& field, const FieldIndex& fields)
{
    const std::optional<std::string_view> means = fields.answers().meaningOf(field.name(), named);
    return means && !field.find(named) && field.find(*means) ? std::string(*means) : named;
}

} // namespace

FieldFilter::FieldFilter(const FieldIndex& fields, const Filter& filter, Matching matching)
    : m_table(&fields.table()),
      m_field(fields.named(filter.field))
{
    if (!m_field)
        return;
    m_kept.resize(m_field->values().size());
    for (const std::string& named : filter.values) {
        if (named.empty())
            continue;
        const std::string value = matching == Matching::AnySpelling ? severityMeantBy(named, *m_field, fields) : named;
        const std::optional<int> exact = m_field->find(value);
        if (exact)
            m_kept[*exact] = true;
        const bool isAlike =
            matching != Matching::Exact && keepMatches(fields.lexicon().nameOf(value, false), matching);
        const std::vector<std::string_view> items = valuesIn(value, m_field->holdsLists());
        if (items.size() > 1)
            m_lists.push_back(value);
        if (!exact && !isAlike && (items.size() == 1 || !m_field->find(items.front())))
            m_absent.push_back(value);
    }
    for (const std::vector<int>& combination : m_field->combinations())
        m_passing.push_back(std::ranges::any_of(combination, [this](int value) { return keeps(value); }));
    m_passing[0] = std::ranges::count(filter.values, "") > 0;
}

bool FieldFilter::keepMatches(const ValueName& wanted, Matching matching)
{
    const auto keepIf = [this](auto agrees) {
        bool anyAgrees = false;
        for (int value = 0; value < std::ssize(m_kept); ++value) {
            if (agrees(m_field->nameOf(value))) {
                m_kept[value] = true;
                anyAgrees = true;
            }
        }
        return anyAgrees;
    };
    if (matching == Matching::AnyCase && keepIf([&](const ValueName& own) { return own.folded == wanted.folded; }))
        return true;
    return keepIf([&](const ValueName& own) { return own.matches(wanted); });
}

bool FieldFilter::holdsAWholeList(int row) const
{
    return std::ranges::any_of(m_field->columns(), [&](int column) {
        return std::ranges::any_of(
            m_lists, [&](const std::string& list) { return equalButForCase(list, m_table->cell(row, column)); });
    });
}

RowFilter::RowFilter(const FieldIndex& fields, const std::vector<Filter>& filters, Matching matching)
{
    for (const Filter& filter : filters)
        m_parts.emplace_back(fields, filter, matching);
}

RowFilter::RowFilter(const FieldIndex& fields, const Dataset& dataset)
    : RowFilter(fields, dataset.selection.filters,
                dataset.origin.edition == Edition::Current ? Matching::AnyCase : Matching::Exact)
{}

bool RowFilter::passes(int row) const
{
    return std::ranges::all_of(m_parts, [row](const FieldFilter& part) { return part.passes(row); });
}

std::vector<Text> warningsOnFilters(const Dataset& dataset)
{
    std::vector<Text> warnings;
    for (const Filter& filter : dataset.selection.filters) {
        if (dataset.layout.named(filter.field).empty())
            warnings.push_back(
                Text::tr("The filter on “%1” does nothing: the table has no such column.").arg(excerpt(filter.field)));
    }
    return warnings;
}

} // namespace plateau
