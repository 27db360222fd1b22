#pragma once

#include "core/assessment/readiness.h"

#include <QWidget>

class QToolButton;

namespace plateau {

class PlainLabel;
class Project;
class TableView;

/// The criteria, each with its value, dates and chance or with its tick, and the buttons that change them.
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
    /// Without a place, this adds a criterion.
    void edit(std::optional<std::size_t> place);
    void remove();
    void sign(int row);
    void fillMenu();
    /// A change that is made while the examples are on show first makes them the user's own, unless it adds a
    /// criterion.
    void change(const QString& label, Reach reach, const std::optional<Criterion>& old,
                const std::optional<Criterion>& newer);

    Project& m_project;
    std::shared_ptr<const ReleaseToday> m_today;
    TableView* m_table;
    PlainLabel* m_remarks;
    QToolButton* m_adopt;
    QToolButton* m_add;
    QToolButton* m_edit;
    QToolButton* m_remove;
    QToolButton* m_more;
};

} // namespace plateau
