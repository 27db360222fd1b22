#include "core/io/trackers/query_names.h"

#include "core/io/refusal.h"

#include <QRegularExpression>
#include <QUrl>

namespace plateau {
namespace {

bool namesASecret(const QString& parameter)
{
    const QString name = parameter.toLower();
    return name == "key" || name.endsWith("api_key") || name.endsWith("token") || name.endsWith("password");
}

bool isWholeMatch(const char* pattern, const QString& name)
{
    return name.contains(QRegularExpression(QRegularExpression::anchoredPattern(QString(pattern))));
}

qsizetype placeOfParameter(const UrlParameters& parameters, const QString& name)
{
    const auto found = std::ranges::find(parameters, name, &UrlParameters::value_type::first);
    return found == parameters.end() ? -1 : found - parameters.begin();
}

QString checkedQueryName(const QString& written, const QueryNames& names, const UrlParameters& fixed)
{
    const qsizetype translation = placeOfParameter(names.translations, written);
    QString name = translation < 0 ? written : names.translations[translation].second;
    if (namesASecret(name))
        throw Refusal(
            Text::tr("Take “%1” out of the query, which is saved with the project.").arg(excerpt(name.toStdString())));
    if (placeOfParameter(fixed, name) >= 0 || name == "page" || name == "offset")
        throw Refusal(Text::tr("Take “%1” out of the query: Plateau sets it itself.").arg(name.toStdString()));
    if (!isWholeMatch(names.known, name))
        throw Refusal(Text::tr("The tracker would ignore “%1” in the query, and give every issue. It knows names such "
                               "as %2.")
                          .arg(excerpt(name.toStdString()))
                          .arg(names.examples));
    return name;
}

} // namespace

UrlParameters parametersOfQuery(const QString& query, const QueryNames& names, const UrlParameters& fixed,
                                UrlParameters usual)
{
    const auto decoded = [](QString text) {
        return QUrl::fromPercentEncoding(text.replace('+', ' ').toUtf8()).trimmed();
    };
    UrlParameters own;
    for (const QString& pair : query.mid(query.startsWith('?') ? 1 : 0).split('&', Qt::SkipEmptyParts)) {
        const QString written = decoded(pair.section('=', 0, 0));
        if (!pair.contains('=') || written.contains(' ') || written.contains(':'))
            throw Refusal(Text::tr("This tracker takes its query as name=value, with & between several."));
        const QString name = checkedQueryName(written, names, fixed);
        const QString value = decoded(pair.section('=', 1));
        usual.removeIf([&name](const auto& parameter) { return parameter.first == name; });
        if (const qsizetype earlier = placeOfParameter(own, name); earlier >= 0 && isWholeMatch(names.lists, name))
            own[earlier].second += ',' + value;
        else
            own.emplace_back(name, value);
    }
    return fixed + usual + own;
}

} // namespace plateau
