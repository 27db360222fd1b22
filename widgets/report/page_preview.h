#pragma once

#include "widgets/report/pages.h"

#include <QAbstractScrollArea>

namespace plateau {

/// The pages of a report, one under the other and as wide as there is room for.
class PagePreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit PagePreview(QWidget* parent = nullptr);

    /// Null until there are any.
    const std::shared_ptr<const report::Pages>& pages() const { return m_pages; }
    void setPages(std::shared_ptr<const report::Pages> pages);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QSize sheetSize() const;
    void fitScrollBar();
    const QPixmap& pictureOf(std::size_t page);

    std::shared_ptr<const report::Pages> m_pages;
    /// Pictures of the pages that were lately in view.
    std::map<std::size_t, QPixmap> m_pictures;
};

} // namespace plateau
