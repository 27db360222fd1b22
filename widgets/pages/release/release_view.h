#pragma once

#include "core/workspace/findings.h"
#include "core/workspace/workspace.h"
#include "widgets/controls/field_form.h"

class QVBoxLayout;

namespace plateau {

class ChartView;
class PlainLabel;
class TaskQueue;

/// One tab of the Release page: a form at the side, and a verdict over what bears it out.
class ReleaseView : public QWidget {
    Q_OBJECT

public:
    ReleaseView(Workspace& workspace, TaskQueue& queue, const char* verdictName);

    /// It is called only while the view is on show, and with a series. The fit of the findings may not have arrived.
    void present(ScenarioFindings findings);

protected:
    using Form = ValueForm<ReleaseScenario>;

    /// Makes one of this kind, and puts it at the side.
    template <typename Kind>
    void addForm()
    {
        setForm(new Kind(std::bind_front(&ReleaseView::commit, this), [this]() -> const Series& { return series(); }));
    }

    /// What the form shows and edits.
    virtual ReleaseScenario editable() const;
    /// Makes an edited copy of `editable` the scenario on show.
    void keep(ReleaseScenario scenario, const QString& label);
    /// Fills the sheet, and returns the verdict. The fit has arrived.
    virtual QString refresh() = 0;
    /// While there is no plan, the sheet holds only the verdict.
    virtual bool needsPlan() const { return true; }

    Workspace& workspace() const { return m_workspace; }
    const Series& series() const { return *m_workspace.analysis.series(); }
    const ScenarioFindings& findings() const { return m_findings; }
    bool hasPlan() const { return m_findings.problem && !m_findings.plan.obstacle; }
    QVBoxLayout* sheet() const { return m_sheet; }
    ChartView* makeChart(const char* name) const;

private:
    void setForm(Form* form);
    void commit(const ReleaseScenario& scenario, const QString& label);

    Workspace& m_workspace;
    TaskQueue& m_queue;
    ScenarioFindings m_findings;
    Form* m_form = nullptr;
    PlainLabel* m_verdict;
    QWidget* m_body;
    QVBoxLayout* m_sheet;
};

} // namespace plateau
