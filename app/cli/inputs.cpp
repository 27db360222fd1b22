#include "app/cli/inputs.h"

#include "app/cli/terminal.h"
#include "core/io/json_output.h"
#include "core/io/translation.h"

#include <QtConcurrentMap>

namespace plateau::cli {

QCommandLineOption jsonOption()
{
    return {"json", Cli::tr("Print one JSON object to a line.")};
}

Imported readInput(const QString& path)
{
    ImportResult result = importFile(path);
    if (const auto* refusal = std::get_if<Refusal>(&result))
        throw Failure(ExitStatus::Refused, path + ": " + translated(refusal->reason));
    return std::get<Imported>(std::move(result));
}

QList<QCommandLineOption> FitRequest::options()
{
    return {{"models", Cli::tr("The models to fit, by id, with commas between. Default: all."), "a,b"},
            {"method", Cli::tr("mle for maximum likelihood (the default), lse for least squares."), "mle|lse", "mle"}};
}

FitRequest::FitRequest(const QCommandLineParser& parser)
{
    if (parser.value("method") == key(FitMethod::LeastSquares))
        m_options.method = FitMethod::LeastSquares;
    else if (parser.value("method") != key(FitMethod::MaximumLikelihood))
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--method is mle or lse, not “%1”.").arg(parser.value("method")));

    if (!parser.isSet("models")) {
        m_models = allModels();
        return;
    }
    for (const QString& id : parser.values("models").join(',').split(',')) {
        const Model* model = findModel(id.trimmed().toStdString());
        if (!model)
            throw Failure(ExitStatus::WrongUsage,
                          Cli::tr("There is no model “%1”. “plateau models” lists them.").arg(id));
        if (std::ranges::count(m_models, model) == 0)
            m_models.push_back(model);
    }
}

std::vector<ModelFit> FitRequest::fit(const Series& series) const
{
    std::vector<ModelFit> fits;
    for (const Model* model : m_models)
        fits.push_back({model, nullptr});
    QtConcurrent::blockingMap(fits, [&](ModelFit& entry) {
        entry.fit = std::make_shared<const Fit>(*entry.model->fit(series, m_options, runToTheEnd));
    });
    return fits;
}

} // namespace plateau::cli
