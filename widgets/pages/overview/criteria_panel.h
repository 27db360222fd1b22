#pragma once

#include "core/assessment/readiness.h"

#include <QWidget>

class QToolButton;

namespace plateau {

class PlainLabel;
class Project;
class TableView;

/// The criteria, each with its value, chance and dates, and the buttons that change them.
class CriteriaPanel : public QWidget {
    Q_OBJECT

public:
    explicit CriteriaPanel(Project& project, QWidget* parent = nullptr);

    void present(const Readiness& readiness, const QStringList& remarks);

protected:
    void changeEvent(QEvent* event) override;

private:
    QToolButton* makeButton(const char* name, const QString& text, const std::function<void()>& act);
    void decorate();
    /// Absent on the row of all together.
    std::optional<std::size_t> chosen() const;
    void listBugs(int row, int column);
    /// Without a place, adds one.
    void edit(std::optional<std::size_t> place);
    void remove();
    void keep(std::vector<Criterion> criteria, const QString& label);

    Project& m_project;
    std::shared_ptr<const ReleaseToday> m_today;
    TableView* m_table;
    PlainLabel* m_remarks;
    QToolButton* m_adopt;
    QToolButton* m_add;
    QToolButton* m_edit;
    QToolButton* m_remove;
};

} // namespace plateau
