#pragma once

#include "core/io/project/scenario_json.h"

#include <QCoreApplication>

class QWidget;

namespace plateau {

/// The dialogs by which scenarios are read and written as JSON. Failures go to the window's notice.
class ScenarioFiles {
    Q_DECLARE_TR_FUNCTIONS(ScenarioFiles)

public:
    /// `take` gets the JSON and the file's name without its suffix, and may throw a Refusal.
    using Taker = std::function<void(const JsonReader&, const QString&)>;

    static void open(QWidget* parent, const Taker& take);
    static void save(QWidget* parent, const QString& name, const QJsonObject& scenario);
};

} // namespace plateau
