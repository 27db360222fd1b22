#include "core/io/paper_examples.h"

#include "core/io/project/scenario_json.h"
#include "core/io/translation.h"

namespace plateau {
namespace {

/// The worked scenarios ask for enough runs to check a known answer. An example should appear within seconds.
constexpr int mostRunsOfAnExample = 1000;

const Sample* sampleNamed(std::string_view file)
{
    return &*std::ranges::find(samples(), file, &Sample::file);
}

PaperExample haqueAndAhmad()
{
    const std::vector<std::string_view> six{"goel-okumoto", "delayed-s",        "inflection-s",
                                            "loglog",       "testing-coverage", "removal-efficiency"};
    return {"haque-ahmad",
            Text::tr("Haque and Ahmad"),
            Text::tr("Six models by least squares"),
            Text::tr("Haque and Ahmad (2022), on Alan Wood's data from Tandem."),
            Text::tr("The paper's MSE and R² reproduce, but it counts five parameters for testing coverage, of which "
                     "only four can be estimated. Its PRR column holds PP for the five older models, and its AIC does "
                     "not follow its own formula."),
            {{Text::tr("Release 1"),
              Text::tr("Removal efficiency has the least MSE, 1.929; the paper's 1.936 comes from rounded parameters. "
                       "It wins because its curve starts at 14.3 faults, and not at 0."),
              ExampleView::ParametersAndMeasures, sampleNamed("tandem-release-1.csv"), six, FitMethod::LeastSquares},
             {Text::tr("Release 2"),
              Text::tr("Removal efficiency again has the least MSE, 3.744, and again has a head start: its curve "
                       "begins at 8.2 faults."),
              ExampleView::ParametersAndMeasures, sampleNamed("tandem-release-2.csv"), six, FitMethod::LeastSquares}}};
}

PaperExample huangAndLyu()
{
    static const Sample curve{"huang-lyu-curve.csv",
                              Text::tr("Huang and Lyu's curve"),
                              {},
                              Text::tr("Synthetic data: the failures and the effort are computed from the parameters "
                                       "of Huang and Lyu (2005). They are not observations.")};
    const auto part = [](const Text& name, const Text& whatToSee, std::string_view scenario) {
        return ExamplePart{
            name, whatToSee, ExampleView::NewTool, &curve, {"logistic-effort"}, FitMethod::LeastSquares, scenario};
    };
    return {"huang-lyu",
            Text::tr("Huang and Lyu"),
            Text::tr("What a new tool is worth"),
            Text::tr("Huang and Lyu, IEEE Transactions on Reliability 54 (2005)."),
            Text::tr("The paper states a cost of 10 for a fix in testing, but its tables reproduce only with 1, and "
                     "then to the cent; with 10, it is cheapest to release at once. The plan uses the published "
                     "parameters. The data set is computed from them."),
            {part(Text::tr("Linear tool cost"),
                  Text::tr("The more faults the tool finds, the later and the cheaper the best release: at a gain of "
                           "5%, it comes after 20.965 weeks and costs 4,934.60."),
                  "release-ohba.json"),
             part(Text::tr("Power tool cost"),
                  Text::tr("The tool's cost now grows with effort to the power 1.2, so the best release comes sooner: "
                           "at a gain of 5%, after 20.300 weeks and for 4,935.07."),
                  "release-ohba-power.json")}};
}

PaperExample gao()
{
    return {"gao",
            Text::tr("Gao"),
            Text::tr("Teams of mixed debuggers"),
            Text::tr("Gao, IEEE Access 9 (2021)."),
            Text::tr("The paper averages 100 runs, and this example 1,000, so their figures differ by chance."),
            {{.name = Text::tr("Faults"),
              .whatToSee = Text::tr("Fixing lags far behind finding, and some fixes add a fault: by time 100, about "
                                    "120 are found, 116 fixed and 21 introduced."),
              .view = ExampleView::TeamCurves,
              .scenario = "team-curves.json"},
             {.name = Text::tr("Teams"),
              .whatToSee = Text::tr("More debuggers find and fix sooner, but the fast ones also introduce more faults. "
                                    "Type other teams to lay them over these."),
              .view = ExampleView::TeamsCompared,
              .scenario = "team-curves.json"},
             {.name = Text::tr("Costs"),
              .whatToSee = Text::tr("The cheapest plans cost about 3,200, and release between times 40 and 52. The "
                                    "paper searches only from 65 to 85. It gives 3,335.82 for 9 + 2 at time 77, which "
                                    "over many more runs costs 3,405."),
              .view = ExampleView::CostMap,
              .scenario = "team-search.json"}}};
}

PaperExample singhAndOthers()
{
    const Sample* tandem = sampleNamed("tandem-release-1.csv");
    return {"singh",
            Text::tr("Singh and others"),
            Text::tr("A curve beside learned models"),
            Text::tr("Singh and others, on the extended log-logistic and learned models."),
            Text::tr("No figure here is the paper's: the data are Tandem release 1. The seven-failure example in print "
                     "has estimates that are not a maximum, and the density is sometimes printed in place of the "
                     "distribution function."),
            {{Text::tr("Seven curves"),
              Text::tr("All seven curves follow from one fitted m(t). Drag the release line to read them together."),
              ExampleView::SevenCurves,
              tandem,
              {"extended-log-logistic"}},
             {Text::tr("Learned models"),
              Text::tr("The curve stands beside a neural network, fuzzy rules and a network trained by a swarm. A "
                       "close fit to the past flatters a learned model: judge it by the backtest."),
              ExampleView::AllFamilies,
              tandem,
              {"extended-log-logistic", "mlp", "takagi-sugeno", "pso-mlp", "ell-mlp"}}}};
}

} // namespace

std::span<const PaperExample> paperExamples()
{
    static const std::vector<PaperExample> all{haqueAndAhmad(), huangAndLyu(), gao(), singhAndOthers()};
    return all;
}

ProjectContent contentOf(const ExamplePart& part)
{
    ProjectContent content;
    content.options.method = part.method;
    if (!part.models.empty())
        content.ticked.clear();
    for (const std::string_view id : part.models)
        content.ticked.push_back(findModel(id));
    if (part.data) {
        Imported imported = std::get<Imported>(importSample(*part.data));
        content.datasets.emplace_back(std::move(imported.dataset), std::move(imported.reading));
    }
    if (part.scenario.empty())
        return content;
    const JsonReader json = readScenarioFile(":/datasets/scenarios/" + toQString(part.scenario));
    if (isTeamScenario(json)) {
        content.team = teamScenarioOf(json);
        content.team->runs = std::min(content.team->runs, mostRunsOfAnExample);
        return content;
    }
    Choices choices = content.document().choices();
    choices.scenarios = {releaseScenarioFor(json, content.document())};
    choices.scenarios.front().name = translated(part.name).toStdString();
    content.document().setChoices(std::move(choices));
    return content;
}

} // namespace plateau
