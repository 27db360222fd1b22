#include "app/cli/fit_request.h"

#include "app/cli/input_options.h"
#include "app/cli/terminal.h"
#include "core/data/base/number.h"
#include "core/data/series/trend.h"
#include "core/forecast/ranking.h"
#include "core/io/keys.h"
#include "core/io/translation.h"

#include <QtConcurrentMap>

#include <set>

namespace plateau::cli {
namespace {

std::vector<std::string> covariatesIn(const QString& list, const Series& series)
{
    QStringList known;
    for (const Covariate& covariate : series.covariates)
        known += toQString(covariate.name);
    std::vector<std::string> names;
    for (const QString& name : list == "none" ? QStringList() : list.split(',')) {
        if (!known.contains(name.trimmed(), Qt::CaseInsensitive))
            throw Failure(ExitStatus::Refused,
                          Cli::tr("--%1 takes %2; not “%3”.").arg("covariates", (known << "none").join(", "), name));
        if (std::ranges::count(names, name.trimmed().toStdString()) == 0)
            names.push_back(name.trimmed().toStdString());
    }
    return names;
}

std::vector<double> codeDropsIn(const QString& list, const Series& series)
{
    std::set<double> drops;
    for (const QString& item : list == "none" ? QStringList() : list.split(',')) {
        // Each is read as any other option's time or date is.
        QCommandLineParser single;
        single.addOption({"phases", {}, "T"});
        single.parse({"plateau", "--phases", item.trimmed()});
        const std::optional<double> time = seriesTimeOption(single, "phases", series);
        if (!(time > 0.0))
            throw Failure(ExitStatus::WrongUsage,
                          Cli::tr("--phases takes times after the start of the data; not “%1”.").arg(item));
        drops.insert(*time);
    }
    return {drops.begin(), drops.end()};
}

} // namespace

QCommandLineOption FitRequest::modelsOption()
{
    return {"models", Cli::tr("The models to fit, by id, with commas between."), "a,b"};
}

QList<QCommandLineOption> FitRequest::methodOptions()
{
    return {{"method", Cli::tr("mle for maximum likelihood (the default), lse for least squares."), "mle|lse"},
            {"fix", Cli::tr("Hold parameters, or change settings, in each model that has them."), "name=value,…"},
            {"covariates",
             Cli::tr("The columns for the covariate models, or none. Default: the subset that scores best."), "A,B"},
            {"phases",
             Cli::tr("The times or dates of the code drops, or none. Without any, the model “phases” finds them."),
             "T,…"}};
}

QList<QCommandLineOption> FitRequest::options()
{
    return QList{modelsOption()} + methodOptions()
           + QList<QCommandLineOption>{
               {"fit-from", Cli::tr("Fit only what came after this time or date; “growth” for where growth begins."),
                "T"},
               {"fit-to", Cli::tr("Fit only up to this time or date."), "T"}};
}

FitRequest::FitRequest(const QCommandLineParser& parser, const QString& modelsName) : m_parser(parser)
{
    if (parser.isSet("method") && !fromKey<FitMethod>(parser.value("method")))
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--method is mle or lse, not “%1”.").arg(parser.value("method")));
    for (const QString& id :
         parser.isSet(modelsName) ? parser.values(modelsName).join(',').split(',') : QStringList()) {
        const Model* model = findModel(id.trimmed().toStdString());
        if (!model)
            throw Failure(ExitStatus::WrongUsage,
                          Cli::tr("There is no model “%1”. “plateau models” lists them.").arg(id));
        if (std::ranges::count(m_models, model) == 0)
            m_models.push_back(model);
    }
    for (const QString& pair : parser.isSet("fix") ? parser.values("fix").join(',').split(',') : QStringList()) {
        const std::optional<double> value = parseNumber(pair.section('=', 1).trimmed().toStdString());
        if (!value)
            throw Failure(ExitStatus::WrongUsage, Cli::tr("--fix takes name=value; not “%1”.").arg(pair));
        m_held[pair.section('=', 0, 0).trimmed().toStdString()] = *value;
    }
}

void FitRequest::applyTo(ProjectContent& content) const
{
    content.ticked = m_models.empty() ? suitedTo(content.document().anySeries()->kind, content.ticked) : m_models;
    content.options.method = fromKey<FitMethod>(m_parser.value("method")).value_or(content.options.method);
    content.options.seed = seedOption(m_parser);

    Choices choices = content.document().choices();
    const Series& series = *content.document().anySeries();
    applyHeld(content.ticked, choices);
    if (m_parser.isSet("covariates"))
        choices.covariates = covariatesIn(m_parser.value("covariates"), series);
    if (m_parser.isSet("phases"))
        choices.phases = codeDropsIn(m_parser.values("phases").join(','), series);
    if (m_parser.optionNames().contains("fit-from"))
        choices.window.from = m_parser.value("fit-from") == "growth" ? growthStart(series)
                                                                     : seriesTimeOption(m_parser, "fit-from", series);
    if (m_parser.optionNames().contains("fit-to"))
        choices.window.to = seriesTimeOption(m_parser, "fit-to", series);
    if (choices != content.document().choices())
        content.document().setChoices(std::move(choices));
}

void FitRequest::applyHeld(const std::vector<const Model*>& models, Choices& choices) const
{
    for (const auto& held : m_held) {
        bool isKnown = false;
        for (const Model* model : models) {
            const auto parameter = std::ranges::find(model->parameters, held.first, &Parameter::name);
            const auto setting = std::ranges::find(model->settings, held.first, &Setting::name);
            const bool isSetting = setting != model->settings.end();
            if (parameter == model->parameters.end() && !isSetting)
                continue;
            if (isSetting ? !setting->admits(held.second) : !parameter->admits(held.second))
                throw Failure(ExitStatus::WrongUsage,
                              Cli::tr("--fix: %1 of %2 cannot be %3.")
                                  .arg(toQString(held.first), toQString(model->info.id), QString::number(held.second)));
            choices.held[std::string(model->info.id)][held.first] = held.second;
            isKnown = true;
        }
        if (!isKnown)
            throw Failure(ExitStatus::WrongUsage,
                          Cli::tr("--fix: none of these models has a parameter “%1”.").arg(toQString(held.first)));
    }
}

std::vector<std::vector<ModelFit>> fitAll(const std::vector<const ProjectContent*>& projects, FitColumns::Test test)
{
    std::vector<std::vector<ModelFit>> fits(projects.size());
    std::vector<std::pair<const ProjectContent*, ModelFit*>> tasks;
    for (std::size_t i = 0; i < projects.size(); ++i) {
        for (const Model* model : projects[i]->ticked)
            fits[i].push_back({model, nullptr});
        for (ModelFit& entry : fits[i])
            tasks.emplace_back(projects[i], &entry);
    }
    QtConcurrent::blockingMap(tasks, [test](const std::pair<const ProjectContent*, ModelFit*>& task) {
        const Document& document = task.first->document();
        const Model& model = *task.second->model;
        const Fitter& fitter = test == FitColumns::Test::With ? model.testingFitter() : model.fit;
        task.second->fit = std::make_shared<const Fit>(
            *fitter(*document.reading.series, document.optionsFor(model, task.first->options), runToTheEnd));
    });
    std::ranges::transform(fits, fits.begin(), weighted);
    return fits;
}

std::optional<double> seriesTimeOption(const QCommandLineParser& parser, const QString& name, const Series& series)
{
    const std::optional<double> time = timeOption(parser, name, series.calendar.has_value());
    return time && series.calendar ? std::max(series.calendar->timeOf(static_cast<Timestamp>(*time)), 0.0) : time;
}

double levelOption(const QCommandLineParser& parser)
{
    const std::optional<double> level =
        parser.isSet("level") ? parseNumber(parser.value("level").toStdString()) : usualLevel;
    if (!(level > 0.0 && level < 1.0))
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--level takes a share between 0 and 1, such as 0.9."));
    return *level;
}

std::optional<double> amountOption(const QCommandLineParser& parser, const QString& name)
{
    const std::optional<double> value = parseNumber(parser.value(name).toStdString());
    if (parser.isSet(name) && !(value >= smallestTime && value <= largestTime))
        throw Failure(ExitStatus::WrongUsage,
                      Cli::tr("--%1 takes a number above 0; not “%2”.").arg(name, parser.value(name)));
    return value;
}

std::uint64_t seedOption(const QCommandLineParser& parser)
{
    return parser.isSet("seed") ? parser.value("seed").toULongLong() : FitOptions().seed;
}

} // namespace plateau::cli
