#include "core/io/samples.h"

#include "core/io/translation.h"

namespace plateau {

Text creditForRealSamples()
{
    return Text::tr("Data: Alan Wood, Tandem Technical Report 96.1, as tabled by Haque and Ahmad (2022).");
}

std::span<const Sample> samples()
{
    static const Text wood = creditForRealSamples();
    static const std::vector<Sample> all{
        {"synthetic-export.csv", Text::tr("Synthetic tracker export"), Text::tr("Three releases, with bugs and tests"),
         Text::tr("Synthetic data: the bugs and tests were drawn at random. No real product is behind them."),
         "synthetic-export-tests.csv"},
        {"tandem-release-1.csv",
         Text::tr("Tandem release 1"),
         Text::tr("Weekly counts from a real system test"),
         wood,
         {},
         true},
        {"tandem-release-2.csv",
         Text::tr("Tandem release 2"),
         Text::tr("The next release, with a slower start"),
         wood,
         {},
         true},
        {"synthetic-failure-times.csv", Text::tr("Synthetic failure times"),
         Text::tr("Simulated hours between failures"),
         Text::tr("Synthetic data: drawn from the Goel-Okumoto model with 120 faults. No real system is behind them.")},
        {"synthetic-effort.csv", Text::tr("Synthetic effort"), Text::tr("Simulated activities and fixes"),
         Text::tr("Synthetic data: 220 faults, found through test hours and reviews, and fixed after a delay. No real "
                  "system is behind them.")},
    };
    return all;
}

ImportResult importSample(const Sample& sample)
{
    std::vector sources{Source::ofFile(":/datasets/" + toQString(sample.file))};
    if (!sample.tests.empty())
        sources.push_back(Source::ofFile(":/datasets/" + toQString(sample.tests)));
    ImportResult result = importOne(sources).result;
    if (auto* imported = std::get_if<Imported>(&result)) {
        imported->dataset.name = translated(sample.name).toStdString();
        imported->dataset.origin.credit = sample.credit;
    }
    return result;
}

bool isTrainingSample(const Series& series)
{
    static const std::vector<std::vector<std::int64_t>> trainedOn = [] {
        std::vector<std::vector<std::int64_t>> counts;
        for (const Sample& sample : samples()) {
            if (sample.isTrainingData)
                counts.push_back(std::get<Imported>(importSample(sample)).reading.series->counts);
        }
        return counts;
    }();
    constexpr std::size_t fewestPeriodsToTell = 5;
    return series.counts.size() >= fewestPeriodsToTell && std::ranges::any_of(trainedOn, [&series](const auto& counts) {
               return std::ranges::mismatch(series.counts, counts).in1 == series.counts.end();
           });
}

} // namespace plateau
