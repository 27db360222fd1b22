#pragma once

#include "core/io/project/json_reader.h"
#include "core/planning/readiness/question.h"

#include <QJsonObject>

// The user's answers and waivers, as scenario files and projects hold them. Reading throws a Refusal.
namespace plateau {

/// The keys "meanings", "accept" and "severity_order", as far as they have anything in them.
QJsonObject toJson(const Answers& answers);
/// Reads the answers from the object that holds those keys.
Answers answersOf(const JsonReader& json);
/// Refuses a meaning whose field the table lacks, or that the field cannot have.
void checkMeanings(const Answers& answers, const Layout& layout);

QJsonObject toJson(const Waiver& waiver);
/// Empty if the list is absent.
std::vector<Waiver> waiversOf(const JsonReader& list);

/// The line of a scenario file, or the option, that gives this answer. Empty if there is none.
QString lineForAnswer(const Question& question, const Answer& answer);

} // namespace plateau
