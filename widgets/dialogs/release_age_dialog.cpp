#include "widgets/dialogs/release_age_dialog.h"

#include "core/data/tracker/bugs.h"
#include "core/io/translation.h"
#include "core/presentation/charts/release_age_chart.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/page_parts.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QListWidget>

namespace plateau {

ReleaseAgeDialog::ReleaseAgeDialog(const Document& document, TaskQueue& queue, QWidget* parent)
    : QDialog(parent),
      m_releases(releaseHistories(document)),
      m_asOf(document.reading.bugs->asOf()),
      m_list(new QListWidget),
      m_sentence(makeVerdictLabel("ageSentence", 1.15)),
      m_chart(new ChartView(queue))
{
    setWindowTitle(tr("Releases by Age"));
    std::erase_if(m_releases, [](const ReleaseHistory& each) { return each.name.empty() || each.created.empty(); });
    const auto own = std::ranges::find(m_releases, document.release(), &ReleaseHistory::name);
    const auto first = own == m_releases.end() ? m_releases.begin() : own;
    int ticks = 0;
    for (auto release = m_releases.begin(); release != m_releases.end(); ++release) {
        // A patch release with a handful of reports is no measure for a large one.
        const bool isPeer = release >= first && 4 * release->created.size() >= first->created.size() && ticks < 5;
        ticks += isPeer ? 1 : 0;
        (new QListWidgetItem(toQString(excerpt(release->name)), m_list))
            ->setCheckState(isPeer ? Qt::Checked : Qt::Unchecked);
    }
    m_list->setObjectName("ageReleases");
    m_list->setAccessibleName(tr("Releases"));
    m_list->setFixedWidth(22 * gridStep);
    m_chart->setObjectName("ageChart");
    m_chart->setMeaning(tr("A release's age counts from when the first twentieth of its bugs were in."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);

    auto* layout = new QGridLayout(this);
    layout->addWidget(m_list, 0, 0, 2, 1);
    layout->addWidget(m_sentence, 0, 1);
    layout->addWidget(m_chart, 1, 1);
    layout->addWidget(buttons, 2, 0, 1, 2);
    layout->setRowStretch(1, 1);
    resize(960, 560);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_list, &QListWidget::itemChanged, this, &ReleaseAgeDialog::refresh);
    refresh();
}

void ReleaseAgeDialog::refresh()
{
    std::vector<ReleaseHistory> ticked;
    for (int row = 0; row < m_list->count(); ++row) {
        if (m_list->item(row)->checkState() == Qt::Checked)
            ticked.push_back(m_releases[row]);
    }
    m_sentence->setText(ReleaseAgeChart::sentence(ticked, m_asOf));
    m_chart->setSpec(ReleaseAgeChart::of(ticked, m_asOf));
}

} // namespace plateau
