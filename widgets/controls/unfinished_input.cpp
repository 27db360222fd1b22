#include "widgets/controls/unfinished_input.h"

#include "widgets/controls/dataset_editor.h"
#include "widgets/controls/date_field.h"

#include <QAbstractSpinBox>
#include <QLineEdit>
#include <QMenu>
#include <QMetaProperty>

namespace plateau {

void dropUnfinishedInput(const QWidget& window)
{
    for (QLineEdit* line : window.findChildren<QLineEdit*>()) {
        if (line->window() != &window && !qobject_cast<QMenu*>(line->window()))
            continue;
        line->setModified(false);
        auto* view = qobject_cast<QAbstractItemView*>(line->parent()->parent());
        if (auto* date = qobject_cast<DateField*>(line)) {
            date->dropTypedDate();
        } else if (auto* box = qobject_cast<QAbstractSpinBox*>(line->parent())) {
            const QSignalBlocker blocker(box);
            const QMetaProperty value = box->metaObject()->userProperty();
            value.write(box, value.read(box));
        } else if (view && !qobject_cast<DatasetEditor*>(view)) {
            // The table of the data looks after its own cell, which may be the very cause of the change.
            view->closePersistentEditor(view->currentIndex());
        }
    }
    for (QMenu* menu : window.findChildren<QMenu*>()) {
        if (menu->isVisible())
            menu->close();
    }
}

} // namespace plateau
