#pragma once

#include "app/cli/command.h"
#include "core/forecast/catalogue.h"
#include "core/io/importer.h"

/// What several commands take from their arguments. Each function throws a Failure if it cannot.
namespace plateau::cli {

QCommandLineOption jsonOption();

Imported readInput(const QString& path);

/// What --models and --method ask for.
class FitRequest {
public:
    static QList<QCommandLineOption> options();
    explicit FitRequest(const QCommandLineParser& parser);

    FitMethod method() const { return m_options.method; }
    /// On all threads; the results are in the order asked for.
    std::vector<ModelFit> fit(const Series& series) const;

private:
    std::vector<const Model*> m_models;
    FitOptions m_options;
};

} // namespace plateau::cli
