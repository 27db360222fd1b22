#pragma once

#include "app/cli/command.h"
#include "core/io/project/project_content.h"
#include "core/presentation/tables/fit_columns.h"

namespace plateau::cli {

/// The options that say which models are fitted, and how. Each function throws a Failure at a wrong value.
class FitRequest {
public:
    static QList<QCommandLineOption> options();
    /// Parts of those, for a command that has no use for a window.
    static QCommandLineOption modelsOption();
    static QList<QCommandLineOption> methodOptions();
    /// Refers to the parser.
    explicit FitRequest(const QCommandLineParser& parser, const QString& modelsName = "models");

    /// Writes the choices into the project and its current data set. Without --models, those ticked stay.
    void applyTo(ProjectContent& content) const;
    const HeldValues& held() const { return m_held; }

private:
    void applyHeld(const std::vector<const Model*>& models, Choices& choices) const;

    const QCommandLineParser& m_parser;
    std::vector<const Model*> m_models;
    HeldValues m_held;
};

/// For each project, its ticked models on its current data set, in the order ticked. Uses the whole thread pool,
/// so it must not itself run in the pool.
std::vector<std::vector<ModelFit>> fitAll(const std::vector<const ProjectContent*>& projects, FitColumns::Test test);

/// A time of the series: a date stands for the end of its day. Absent if the option is not set.
std::optional<double> seriesTimeOption(const QCommandLineParser& parser, const QString& name, const Series& series);
/// The value of --level, or the usual one.
double levelOption(const QCommandLineParser& parser);
/// A number above 0. Absent if the option is not set.
std::optional<double> amountOption(const QCommandLineParser& parser, const QString& name);

std::uint64_t seedOption(const QCommandLineParser& parser);

} // namespace plateau::cli
