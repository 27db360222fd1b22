#include "core/io/layouts/header_meaning.h"

#include "core/io/vocabulary.h"

namespace plateau {
namespace {

HeaderMeaning kindOfTime(const Phrase& header)
{
    if (header.means("failure"))
        return HeaderMeaning::Time;
    if (header.means("effort"))
        return HeaderMeaning::Effort;
    const bool isBare = header.means("time") && !header.means("cumulative") && !header.means("index");
    return isBare ? HeaderMeaning::BareTime : HeaderMeaning::Time;
}

} // namespace

HeaderMeaning meaningOfHeader(std::string_view name)
{
    const Phrase header(name);
    if (header.means("indicator"))
        return HeaderMeaning::Indicator;
    if (header.means("notFound") || name.find('%') != std::string_view::npos)
        return HeaderMeaning::Unknown;
    if (header.means("gap") && !header.means("cumulative"))
        return HeaderMeaning::Gap;
    const bool namesFailures = header.means("failure") || header.means("found");
    const bool namesTime = header.means("time") || header.unit() != TimeUnit::Unspecified;
    const bool isRate = namesFailures && (header.means("per") || name.find('/') != std::string_view::npos);
    if (namesTime && !isRate)
        return kindOfTime(header);
    if (header.means("cumulative") && !isRate)
        return header.means("effort") ? HeaderMeaning::Effort : HeaderMeaning::Cumulative;
    if (namesFailures)
        return HeaderMeaning::Count;
    return header.means("index") || name == "#" ? HeaderMeaning::Index : HeaderMeaning::Unknown;
}

} // namespace plateau
