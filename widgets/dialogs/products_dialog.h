#pragma once

#include "core/assessment/products.h"
#include "core/workspace/async_value.h"

#include <QDialog>

namespace plateau {

class PlainLabel;
class Project;
class TableView;

/// A row for each data set of the project, with its verdict. Choosing a row shows that data set. It deletes itself.
class ProductsDialog : public QDialog {
    Q_OBJECT

public:
    ProductsDialog(Project& project, const FitOptions& options, QWidget* parent);

private:
    void present();

    TableView* m_table;
    PlainLabel* m_summary;
    AsyncValue<int, std::vector<ProductStatus>> m_products;
};

} // namespace plateau
