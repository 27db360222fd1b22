#pragma once

#include "app/cli/command.h"
#include "core/forecast/catalogue.h"
#include "core/io/refusal.h"

/// What several commands take from their arguments. Each function throws a Failure if it cannot.
namespace plateau::cli {

QCommandLineOption jsonOption();

QCommandLineOption outputOption(const QString& valueName);
/// The value of -o, which must be given, and be none of the inputs.
QString outputPath(const QCommandLineParser& parser, const QStringList& inputs);
/// Says what was written, for --json; or throws if it was not.
void finishOutput(const QCommandLineParser& parser, const std::optional<Refusal>& refusal);

/// What --models and --method ask for.
class FitRequest {
public:
    static QList<QCommandLineOption> options();
    explicit FitRequest(const QCommandLineParser& parser);

    /// What was asked for, or else the fallback.
    std::vector<const Model*> modelsFor(std::vector<const Model*> fallback) const;
    FitOptions optionsFor(FitOptions fallback) const;

private:
    std::vector<const Model*> m_models;
    std::optional<FitMethod> m_method;
};

/// On all threads; the results are in the order of the models.
std::vector<ModelFit> fitAll(const std::vector<const Model*>& models, const Series& series, const FitOptions& options);

} // namespace plateau::cli
