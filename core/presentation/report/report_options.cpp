#include "core/presentation/report/report_options.h"

#include <QLocale>
#include <QSettings>

namespace plateau {

ReportOptions ReportOptions::stored()
{
    const QSettings settings;
    ReportOptions options;
    for (const QString& key : settings.value("report/leftOut").toStringList())
        options.parts.erase(static_cast<ReportPart>(reportPartKeys().indexOf(key)));
    options.author = settings.value("report/author").toString();
    options.logoPath = settings.value("report/logo").toString();
    const QLocale::Territory country = QLocale::system().territory();
    const bool usesLetter = country == QLocale::UnitedStates || country == QLocale::Canada;
    if (settings.value("report/paper", paperKeys().at(usesLetter ? 1 : 0)) == paperKeys().last())
        options.paper = report::Paper::Letter;
    return options;
}

void ReportOptions::store() const
{
    QStringList leftOut = reportPartKeys();
    for (const ReportPart part : parts)
        leftOut.removeOne(infoOf(part).key);
    QSettings settings;
    settings.setValue("report/leftOut", leftOut);
    settings.setValue("report/author", author);
    settings.setValue("report/logo", logoPath);
    settings.setValue("report/paper", paperKeys().at(paper == report::Paper::Letter ? 1 : 0));
}

} // namespace plateau
