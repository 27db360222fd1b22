#pragma once

#include "core/workspace/analysis.h"

#include <QTextBrowser>

namespace plateau {

/// One model's assumptions and formula, beside its fitted parameters.
class ModelDetails : public QTextBrowser {
    Q_OBJECT

public:
    explicit ModelDetails(Analysis& analysis, QWidget* parent = nullptr);

    void choose(const Model* model);
    void refresh();

protected:
    void changeEvent(QEvent* event) override;

private:
    QString parametersHtml(const Fit& fit) const;

    Analysis& m_analysis;
    /// Null until the user chooses; the best fit stands in.
    const Model* m_chosen = nullptr;
};

} // namespace plateau
