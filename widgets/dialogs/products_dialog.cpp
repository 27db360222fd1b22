#include "widgets/dialogs/products_dialog.h"

#include "core/io/layouts/tagging.h"
#include "core/presentation/tables/bug_tables.h"
#include "core/workspace/project.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/table_view.h"
#include "widgets/controls/theme.h"

#include <QDialogButtonBox>
#include <QVBoxLayout>

namespace plateau {

ProductsDialog::ProductsDialog(Project& project, const FitOptions& options, QWidget* parent)
    : QDialog(parent),
      m_table(new TableView("products", tr("All products"))),
      m_summary((new PlainLabel(tr("Judging each product…")))->emphasised(1.2)),
      m_products(this, [this] { present(); })
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("All Products"));
    m_summary->setObjectName("productsSummary");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_summary);
    layout->addWidget(m_table, 1);
    layout->addWidget(buttons);
    resize(130 * gridStep, 40 * gridStep);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&project, &Project::edited, this, &QDialog::reject);
    connect(&project, &Project::wasReset, this, &QDialog::reject);
    connect(m_table, &QTableWidget::cellActivated, this, [this, &project](int row) {
        accept();
        project.setCurrent(row);
    });
    m_products.request(project.revision(),
                       [documents = project.snapshot(), options, today = currentDay()](const Progress& progress) {
                           return statusOfProducts(withReadings(documents), options, today, progress);
                       });
}

void ProductsDialog::present()
{
    const std::vector<ProductStatus>& products = *m_products.current();
    m_table->present(BugTables::products(products), 0);
    const Theme theme(palette());
    int going = 0;
    for (int row = 0; row < std::ssize(products); ++row) {
        const std::optional<ReleaseAssessment>& assessment = products[row].assessment;
        const Decision decision = assessment ? assessment->judged.verdict.decision : Decision::Unknown;
        going += decision == Decision::Go ? 1 : 0;
        m_table->item(row, BugTables::productVerdictColumn)->setForeground(theme.colourOf(decision));
    }
    m_summary->setText(tr("Ready to go: %1 of %2").arg(going).arg(products.size()));
}

} // namespace plateau
