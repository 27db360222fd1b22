#include "widgets/dialogs/changes_dialog.h"

#include "core/presentation/charts/date_trail_chart.h"
#include "core/presentation/wording/change_wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/table_view.h"

#include <QDialogButtonBox>
#include <QVBoxLayout>

namespace plateau {

ChangesDialog::ChangesDialog(const SinceLastTime& since, TaskQueue& queue, QWidget* parent) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(ChangeWording::title());
    const ChangeWording wording(since);
    PlainLabel* sentences = makeVerdictLabel("changeSentences", 1.1);
    sentences->setText(wording.sentences());
    auto* chart = new ChartView(queue);
    chart->setObjectName("dateTrailChart");
    chart->setMeaning(tr("A level line means that the date holds. If it rises as fast as the dashed line, the date "
                         "slips as fast as time passes."));
    chart->setSpec(DateTrailChart::of(since));
    auto* table = new TableView("snapshots", tr("Refreshes"));
    table->present(wording.table());
    table->setFixedHeight(table->heightFor(std::min(table->rowCount(), 6)));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(gridStep);
    layout->addWidget(sentences);
    layout->addWidget(chart, 1);
    layout->addWidget(table);
    layout->addWidget(buttons);
    resize(880, 600);
}

} // namespace plateau
