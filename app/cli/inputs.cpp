#include "app/cli/inputs.h"

#include "app/cli/terminal.h"
#include "core/io/keys.h"
#include "core/io/translation.h"

#include <QFileInfo>
#include <QtConcurrentMap>

namespace plateau::cli {

QCommandLineOption jsonOption()
{
    return {"json", Cli::tr("Print one JSON object to a line.")};
}

QCommandLineOption outputOption(const QString& valueName)
{
    return {{"o", "output"}, Cli::tr("The file to write."), valueName};
}

QString outputPath(const QCommandLineParser& parser, const QStringList& inputs)
{
    QString output = parser.value("output");
    if (output.isEmpty())
        throw Failure(ExitStatus::WrongUsage, Cli::tr("This command needs -o and the file to write."));
    if (QFileInfo::exists(output)
        && std::ranges::any_of(inputs, [&](const QString& input) { return QFileInfo(input) == QFileInfo(output); }))
        throw Failure(ExitStatus::WrongUsage, Cli::tr("The output would overwrite its own input."));
    return output;
}

void finishOutput(const QCommandLineParser& parser, const std::optional<Refusal>& refusal)
{
    if (refusal)
        throw Failure(ExitStatus::Refused, translated(refusal->reason));
    if (parser.isSet("json"))
        print(QJsonObject{{"file", parser.positionalArguments().front()}, {"output", parser.value("output")}});
}

QList<QCommandLineOption> FitRequest::options()
{
    return {{"models", Cli::tr("The models to fit, by id, with commas between. Default: all."), "a,b"},
            {"method", Cli::tr("mle for maximum likelihood (the default), lse for least squares."), "mle|lse"}};
}

FitRequest::FitRequest(const QCommandLineParser& parser)
{
    m_method = fromKey<FitMethod>(parser.value("method"));
    if (parser.isSet("method") && !m_method)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--method is mle or lse, not “%1”.").arg(parser.value("method")));
    if (!parser.isSet("models"))
        return;
    for (const QString& id : parser.values("models").join(',').split(',')) {
        const Model* model = findModel(id.trimmed().toStdString());
        if (!model)
            throw Failure(ExitStatus::WrongUsage,
                          Cli::tr("There is no model “%1”. “plateau models” lists them.").arg(id));
        if (std::ranges::count(m_models, model) == 0)
            m_models.push_back(model);
    }
}

std::vector<const Model*> FitRequest::modelsFor(std::vector<const Model*> fallback) const
{
    return m_models.empty() ? std::move(fallback) : m_models;
}

FitOptions FitRequest::optionsFor(FitOptions fallback) const
{
    fallback.method = m_method.value_or(fallback.method);
    return fallback;
}

std::vector<ModelFit> fitAll(const std::vector<const Model*>& models, const Series& series, const FitOptions& options)
{
    std::vector<ModelFit> fits;
    fits.reserve(models.size());
    for (const Model* model : models)
        fits.push_back({model, nullptr});
    QtConcurrent::blockingMap(fits, [&](ModelFit& entry) {
        entry.fit = std::make_shared<const Fit>(*entry.model->fit(series, options, runToTheEnd));
    });
    return fits;
}

} // namespace plateau::cli
