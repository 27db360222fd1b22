#pragma once

#include "core/workspace/model_finder.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace plateau {

class PlainLabel;

/// The catalogue by family: tick a model to fit it. Shows each one's colour and status, and describes the chosen one.
class ModelPicker : public QWidget {
    Q_OBJECT

public:
    ModelPicker(Analysis& analysis, ModelFinder& finder, QWidget* parent = nullptr);

signals:
    void modelChosen(const plateau::Model* model);

private:
    void addModels();
    void refresh();
    void followTicks(const QTreeWidgetItem* item);
    void applyFilter(const QString& filter);
    void describe();
    const Model* modelOf(const QTreeWidgetItem* item) const;

    Analysis& m_analysis;
    QTreeWidget* m_tree;
    PlainLabel* m_name;
    PlainLabel* m_description;
    std::map<const Model*, QTreeWidgetItem*> m_items;
    /// A filter opens every family that it leaves. This is whether each was open before; empty without a filter.
    std::map<QTreeWidgetItem*, bool> m_wasExpanded;
};

} // namespace plateau
