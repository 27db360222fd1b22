#include "core/io/project/answers_json.h"

#include "core/io/output/json_output.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"

#include <QJsonDocument>

namespace plateau {
namespace {

/// The meanings that a field of this role can have. Empty if it can have any other value.
std::vector<std::string_view> meaningsOfRole(ColumnRole role)
{
    if (role == ColumnRole::Status)
        return {meaning::open, meaning::closed, meaning::rejected};
    if (role == ColumnRole::Type)
        return {meaning::bug, meaning::other, meaning::rejected};
    return role == ColumnRole::Date ? std::vector{meaning::recent, meaning::old} : std::vector<std::string_view>();
}

QString withoutBraces(const QJsonObject& object)
{
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)).sliced(1).chopped(1);
}

} // namespace

QJsonObject toJson(const Answers& answers)
{
    QJsonObject meanings;
    for (const Meaning& meaning : answers.meanings) {
        QJsonObject values = meanings.value(toQString(meaning.field)).toObject();
        values[toQString(meaning.value)] = toQString(meaning.means);
        meanings[toQString(meaning.field)] = values;
    }
    QJsonObject object;
    if (!meanings.isEmpty())
        object["meanings"] = meanings;
    if (!answers.accepted.empty())
        object["accept"] = listOf(answers.accepted, qOverload<Acceptance>(keyOf));
    if (!answers.severityOrder.empty())
        object["severity_order"] = listOf(answers.severityOrder, toQString);
    return object;
}

Answers answersOf(const JsonReader& json)
{
    Answers answers;
    const JsonReader meanings = json["meanings"];
    for (const QString& field : meanings.isAbsent() ? QStringList() : meanings.keys()) {
        for (const QString& value : meanings[field].keys()) {
            if (meanings[field][value].text().empty())
                meanings[field][value].refuse(Text::tr("a meaning, and not empty"));
            answers.set({field.toStdString(), value.toStdString(), meanings[field][value].text()});
        }
    }
    for (const JsonReader& each : json["accept"].listIfAny())
        answers.accepted.insert(each.choice<Acceptance>());
    if (!json["severity_order"].isAbsent())
        answers.severityOrder = json["severity_order"].texts();
    return answers;
}

void checkMeanings(const Answers& answers, const Layout& layout)
{
    for (const Meaning& meaning : answers.meanings) {
        const std::vector<int> columns = layout.named(meaning.field);
        if (columns.empty())
            throw Refusal(Text::tr("The data have no field “%1”.").arg(excerpt(meaning.field)));
        const std::vector<std::string_view> possible = meaningsOfRole(layout.columns[columns.front()].role);
        if (possible.empty() || std::ranges::count(possible, meaning.means) > 0)
            continue;
        QStringList words;
        std::ranges::transform(possible, std::back_inserter(words), toQString);
        throw Refusal(Text::tr("“%1” in “%2” cannot mean “%3”. The meanings there are: %4.")
                          .arg(excerpt(meaning.value))
                          .arg(excerpt(meaning.field))
                          .arg(excerpt(meaning.means))
                          .arg(words.join(", ").toStdString()));
    }
}

QJsonObject toJson(const Waiver& waiver)
{
    QJsonObject object{{"key", toQString(waiver.key)}, {"reason", toQString(waiver.reason)}};
    if (!waiver.by.empty())
        object["by"] = toQString(waiver.by);
    if (waiver.until)
        object["until"] = toQString(dateText(startOfDay(*waiver.until)));
    return object;
}

std::vector<Waiver> waiversOf(const JsonReader& list)
{
    std::vector<Waiver> waivers;
    for (const JsonReader& each : list.listIfAny()) {
        each.allowOnly({"key", "reason", "by", "until"});
        Waiver waiver{each["key"].text(), each["reason"].textIfAny(), each["by"].textIfAny()};
        if (trimmed(waiver.key).empty())
            each["key"].refuse(Text::tr("the key of a bug"));
        if (trimmed(waiver.reason).empty())
            throw Refusal(Text::tr("The waiver of “%1” needs a “reason”.").arg(excerpt(waiver.key)));
        if (const JsonReader until = each["until"]; !until.isAbsent()) {
            if (!parseDateTime(until.text()))
                until.refuse(Text::tr("a date such as 2027-03-31"));
            waiver.until = dayOf(until.timestamp());
        }
        waivers.push_back(std::move(waiver));
    }
    return waivers;
}

QString lineForAnswer(const Question& question, const Answer& answer)
{
    if (answer.meaning)
        return withoutBraces(toJson(Answers{{*answer.meaning}}));
    if (answer.acceptance)
        return withoutBraces(toJson(Answers{{}, {*answer.acceptance}}));
    if (!answer.otherField.empty())
        return withoutBraces(
            {{"where", QJsonObject{{toQString(answer.otherField), QJsonArray{toQString(question.value)}}}}});
    return answer.release.empty() ? QString() : "--for \"" + toQString(answer.release) + '"';
}

} // namespace plateau
