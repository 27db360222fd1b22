#include "widgets/pages/team/types_table.h"

#include "core/presentation/wording/team_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/table_view.h"
#include "widgets/controls/theme.h"

#include <QHBoxLayout>
#include <QRegularExpression>
#include <QToolButton>

namespace plateau {
namespace {

/// "5", "1-10" or "1..10".
std::optional<Span<int>> countOf(const QString& text)
{
    static const QRegularExpression pattern(QStringLiteral(R"(^\s*(\d{1,6})\s*(?:(?:[-–~〜]|\.\.)\s*(\d{1,6})\s*)?$)"));
    const QRegularExpressionMatch match = pattern.match(text);
    const int low = match.captured(1).toInt();
    return match.hasMatch()
               ? std::optional(Span<int>{low, match.captured(2).isEmpty() ? low : match.captured(2).toInt()})
               : std::nullopt;
}

} // namespace

TypesTable::TypesTable(Commit commit, QWidget* parent)
    : QWidget(parent),
      m_commit(std::move(commit)),
      m_table(new TableView("types", tr("Types of people"))),
      m_remove(new QToolButton)
{
    m_table->setEditableColumns({TeamWording::Name, TeamWording::Count, TeamWording::Detection, TeamWording::FixRate,
                                 TeamWording::Reintroduction, TeamWording::Wage});
    auto* buttons = new QVBoxLayout;
    const auto addButton = [&](QToolButton* button, const char* name, const QString& icon, const QString& text,
                               void (*change)(std::vector<DebuggerType>&, int)) {
        button->setObjectName(name);
        button->setIcon(themedIcon(icon));
        button->setText(text);
        button->setToolTip(text);
        button->setAutoRaise(true);
        buttons->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, change, text] {
            TeamScenario scenario = m_scenario;
            change(scenario.types, m_table->currentRow() < 0 ? m_table->rowCount() - 1 : m_table->currentRow());
            m_commit(scenario, text);
        });
    };
    addButton(new QToolButton, "addType", "add-row", tr("Add a Type"), [](std::vector<DebuggerType>& types, int row) {
        DebuggerType type = row < 0 ? DebuggerType() : types[row];
        type.name.clear();
        type.count = {1, 1};
        types.push_back(type);
    });
    addButton(m_remove, "removeType", "delete-rows", tr("Remove the Type"),
              [](std::vector<DebuggerType>& types, int row) { types.erase(types.begin() + row); });
    buttons->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(gridStep / 2);
    layout->addWidget(m_table, 1);
    layout->addLayout(buttons);
    connect(m_table, &TableView::typed, this, &TypesTable::takeCell);
}

void TypesTable::present(const TeamScenario& scenario)
{
    m_scenario = scenario;
    const TeamWording wording(m_scenario);
    m_table->setMeanings(wording.typeMeanings());
    m_table->present(wording.types());
    setFixedHeight(m_table->heightFor(std::clamp(m_table->rowCount(), 2, 5)));
    m_remove->setEnabled(scenario.types.size() > 1);
}

void TypesTable::takeCell(int row, int column, const QString& text)
{
    TeamScenario scenario = m_scenario;
    DebuggerType& type = scenario.types.at(row);
    const QString header = m_table->horizontalHeaderItem(column)->text();
    const std::optional<double> number = Wording::typedNumber(text);
    const std::optional<Span<int>> count = countOf(text);
    constexpr std::array rates{&DebuggerType::detection, &DebuggerType::fixRate, &DebuggerType::reintroduction,
                               &DebuggerType::wage};
    if (column == TeamWording::Name)
        type.name = text.simplified().toStdString();
    else if (column == TeamWording::Count && count)
        type.count = *count;
    else if (column != TeamWording::Count && number)
        type.*rates.at(column - TeamWording::Detection) = *number;
    else
        Notice::showError(this, (column == TeamWording::Count
                                     ? tr("“%1” takes a whole number, or a range such as 1-10; not “%2”.")
                                     : tr("“%1” takes a number; not “%2”."))
                                    .arg(header, text.left(40)));
    if (scenario != m_scenario)
        m_commit(scenario, tr("Change “%1”").arg(header));
    else
        present(scenario);
}

} // namespace plateau
