#pragma once

#include "core/document/demonstration_findings.h"
#include "widgets/pages/page.h"

#include <array>

namespace plateau {

class ChartView;
class DemonstrationForm;
class Notice;
class PlainLabel;
class TileView;

/// Whether a frozen build is shown to meet its objective. It needs no fit, and no data.
class DemonstrationPage : public Page {
    Q_OBJECT

public:
    explicit DemonstrationPage(const PageContext& context);

    QString title() const override { return tr("Demonstration"); }
    QString manualPage() const override { return "planning.md"; }
    bool needsDataset() const override { return false; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeSheet();
    const Series* series() const;
    DemonstrationSettings settings() const;
    double exampleObjective() const;
    void commit(const DemonstrationSettings& edited, const QString& label, Project::Undo undo);
    void dragStartTo(double time);
    void refresh();
    void refreshHistory(const DemonstrationSettings& shown);
    void refreshNotice(QStringList warnings);

    Project& m_project;
    Notice* m_notice;
    DemonstrationForm* m_form;
    PlainLabel* m_verdict;
    QWidget* m_tileRow;
    std::array<TileView*, 4> m_tiles{};
    ChartView* m_chart;
    /// This chart shows all the failures, with the start as a line to drag.
    ChartView* m_history;
    std::weak_ptr<const Series> m_seriesInHistory;
    PlainLabel* m_assumptions;
};

} // namespace plateau
