#include "core/io/translation.h"

#include <QCoreApplication>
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

} // namespace

void installTranslations()
{
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(":/i18n/plateau_en"))
        QCoreApplication::installTranslator(translator);
}

QString translated(const Text& text)
{
    const QString pattern = QCoreApplication::translate("Text", text.source(), text.disambiguation(), text.count());
    // In one pass: with a chain of arg(), a "%2" in the user's own text would be filled in too.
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
