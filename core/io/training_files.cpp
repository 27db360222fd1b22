#include "core/io/training_files.h"

#include "core/forecast/training/training.h"
#include "core/io/importer.h"
#include "core/io/layouts/tagging.h"

#include <QDir>
#include <QRegularExpression>

namespace plateau {
namespace {

constexpr const char* trainingIndexName = "index.csv";
constexpr qint64 largestTrainedFile = 20'000'000;

struct IndexedProduct {
    std::string family;
    std::optional<DateTime> until;
};

std::map<std::string, IndexedProduct> readTrainingIndex(const QDir& folder)
{
    QFile file(folder.filePath(trainingIndexName));
    if (!file.exists())
        return {};
    const auto nextRow = [&file] { return QString::fromUtf8(file.readLine()).trimmed().remove('"').split(','); };
    const QStringList header = file.open(QIODevice::ReadOnly) ? nextRow() : QStringList();
    if (!header.contains("product"))
        throw Refusal(Text::tr("%1 needs a column “product”, and commas between its columns.")
                          .arg(file.fileName().toStdString()));
    std::map<std::string, IndexedProduct> products;
    for (int line = 2; !file.atEnd(); ++line) {
        const QStringList row = nextRow();
        const auto cell = [&](const char* name) { return row.value(header.indexOf(name)).trimmed().toStdString(); };
        const std::optional<DateTime> until = parseDateTime(cell("until"));
        if (!until && !cell("until").empty())
            throw Refusal(Text::tr("%1, line %2: “%3” is not a date in the form YYYY-MM-DD.")
                              .arg(file.fileName().toStdString())
                              .arg(line)
                              .arg(excerpt(cell("until"))));
        products[cell("product")] = {cell("family"), until};
    }
    return products;
}

/// Returns the series, or the reason why there is none.
std::variant<Series, Text> trainingSeriesOf(const QString& path, std::optional<DateTime> until)
{
    ImportResult result = importOne({Source::ofFile(path)}).result;
    if (const auto* refusal = std::get_if<Refusal>(&result))
        return refusal->reason;
    auto& imported = std::get<Imported>(result);
    if (until && imported.dataset.layout.isDated()) {
        imported.dataset.selection.end = static_cast<double>(until->end());
        imported.reading = readDataset(imported.dataset);
    }
    if (!imported.reading.series)
        return imported.reading.insufficientData.value_or(Text());
    return *imported.reading.series;
}

} // namespace

TrainingFiles readTrainingFolders(const QStringList& folders)
{
    static const QRegularExpression extensions(R"((\.[A-Za-z][A-Za-z0-9]*)+$)");
    TrainingFiles files;
    std::vector<std::string> names;
    for (const QString& path : folders) {
        const QDir folder(path);
        if (!folder.exists())
            throw Refusal(Text::tr("There is no folder “%1”.").arg(path.toStdString()));
        std::map<std::string, IndexedProduct> index = readTrainingIndex(folder);
        QStringList entries = folder.entryList(QDir::Files, QDir::Unsorted);
        entries.sort();
        for (const QString& entry : entries) {
            if (entry == trainingIndexName || entry.endsWith(".md"))
                continue;
            const std::string name = QString(entry).remove(extensions).toStdString();
            std::variant<Series, Text> series = trainingSeriesOf(folder.filePath(entry), index[name].until);
            if (const auto* reason = std::get_if<Text>(&series)) {
                files.warnings.push_back(Text::tr("%1 is passed over. %2").arg(entry.toStdString()).arg(*reason));
                continue;
            }
            files.histories.push_back(
                {name, index[name].family, std::get<Series>(std::move(series)), path.toStdString()});
            names.push_back(name);
        }
    }
    const std::vector<std::string> families = familiesByName(names);
    for (std::size_t i = 0; i < families.size(); ++i) {
        if (files.histories[i].family.empty())
            files.histories[i].family = families[i];
    }
    // So that the order of the folders makes no difference.
    std::ranges::stable_sort(files.histories, {}, &TrainingHistory::name);
    return files;
}

std::optional<Refusal> useForecastOfEnvironment()
{
    QFile file(qEnvironmentVariable("PLATEAU_FORECAST"));
    if (file.fileName().isEmpty())
        return std::nullopt;
    std::variant<TrainedForecast, Text> trained = file.open(QIODevice::ReadOnly)
                                                      ? trainedForecastFrom(file.read(largestTrainedFile).toStdString())
                                                      : Text::verbatim(file.errorString().toStdString());
    if (const auto* reason = std::get_if<Text>(&trained))
        return Refusal(Text::tr("PLATEAU_FORECAST names %1, which cannot be used as a trained forecast. %2")
                           .arg(file.fileName().toStdString())
                           .arg(*reason));
    useTrainedForecast(std::get<TrainedForecast>(std::move(trained)));
    return std::nullopt;
}

} // namespace plateau
