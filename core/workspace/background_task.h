#pragma once

#include <QObject>

#include <optional>

namespace plateau {

/// Background work that the user can watch and cancel.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    struct State {
        QString label;
        double fraction = 0;
        /// False while it cannot tell how much is left.
        bool hasFraction = true;
    };

    using QObject::QObject;

    /// Absent when idle.
    virtual std::optional<State> state() const = 0;
    virtual void cancel() = 0;

signals:
    /// It started, finished or moved on to its next item. The fraction also grows in between.
    void stateChanged();
};

} // namespace plateau
