#include "core/io/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace plateau {
namespace {

struct ArgumentWriter {
    QString operator()(std::int64_t value) const { return QLocale().toString(static_cast<qlonglong>(value)); }
    QString operator()(double value) const { return QLocale().toString(value, 'g', 10).toLower(); }
    QString operator()(const std::string& value) const { return toQString(value); }
    QString operator()(const std::shared_ptr<const Text>& value) const { return translated(*value); }
};

void loadMessages(const QString& code)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    for (const QString& file :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code, ":/i18n/plateau_" + code}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace

QStringList languages()
{
    return {"en", "de", "ja"};
}

void useLanguage(const QString& code)
{
    const QLocale system = QLocale::system();
    for (const QString& wish : QStringList{code} + system.uiLanguages() + QStringList{"en"}) {
        const QString language = wish.section('-', 0, 0);
        if (!languages().contains(language))
            continue;
        // The system's own formats stay, unless the user has asked for another language than theirs.
        const bool isOther = wish == code && QLocale(code).language() != system.language();
        QLocale::setDefault(isOther ? QLocale(code) : system);
        loadMessages(language);
        return;
    }
}

void useNeutralLanguage()
{
    QLocale::setDefault(QLocale::c());
    loadMessages("en");
}

QString translated(const Text& text)
{
    const QString pattern = QCoreApplication::translate("Text", text.source(), text.disambiguation(), text.count());
    // The text is filled in one pass. With a chain of arg(), a "%2" in the user's own text would be filled in too.
    QString result;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int place = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : 0;
        if (place >= 1 && place <= std::ssize(text.arguments())) {
            result += std::visit(ArgumentWriter(), text.arguments()[place - 1]);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

} // namespace plateau
