#pragma once

#include "widgets/controls/labels.h"

#include <QList>

#include <functional>

class QAction;
class QComboBox;
class QHBoxLayout;
class QMenu;
class QToolButton;
class QVBoxLayout;

namespace plateau {

struct Model;

/// Makes a column without margins or gaps.
QVBoxLayout* makeTightColumn(QWidget* parent);

/// The row of controls at the top of a page.
QHBoxLayout* makeToolRow();
void addLabelled(QHBoxLayout* row, const QString& label, QWidget* field);
/// Adds the buttons at the far end.
void addButtons(QHBoxLayout* row, const QList<QAction*>& actions);

/// The button takes the menu over, so that the two are disabled together.
QToolButton* makeMenuButton(const QString& text, QMenu* menu);

/// Every model, the recommended one first. An item's data is the model's id.
QComboBox* makeModelBox(const char* name, const std::function<void(const Model*)>& chosen);
void showModel(QComboBox* box, const Model* model);

/// Makes a label for the sentences that answer a page's question.
PlainLabel* makeVerdictLabel(const char* name, double scale);

/// Gives a widget the background of the charts.
void paintAsSheet(QWidget* widget);
/// So that its neighbours stay where they are.
void keepRoomWhenHidden(QWidget* widget);

} // namespace plateau
