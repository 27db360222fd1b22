#pragma once

#include "core/data/series/series.h"

#include <QLineEdit>
#include <QScrollArea>

#include <functional>

class QGridLayout;

namespace plateau {

/// One line of a form.
struct FormField {
    const char* name;
    QString label;
    QString meaning;
    /// The limits are in the units in which the value is shown.
    double least = 0;
    double most = 1e15;
};

/// A narrow column of labelled fields. Each reads its value through a function, and reports a change through another.
class FieldForm : public QScrollArea {
    Q_OBJECT

public:
    enum class Kind { Number, Whole, Percent, Time };

    struct Binding {
        std::function<std::optional<double>()> value;
        std::function<void(std::optional<double>)> change;
        /// If there is one, the field has a tick box, and this is its value when it is ticked.
        std::function<double()> usual = nullptr;
    };

    explicit FieldForm(QWidget* parent = nullptr);

    void addHeading(const QString& text);
    /// In the label, %1 stands for "per week" and %2 for "weeks".
    void addField(const FormField& field, Kind kind, Binding binding);
    /// `present` runs whenever the form is refreshed.
    void addWidget(const FormField& field, QWidget* widget, std::function<void()> present);
    void addWide(QWidget* widget);
    /// Greys out the field that was added last, while it has no effect.
    void enableLastWhile(std::function<bool()> hasEffect);

    /// `series` is only for fields of the kind Time.
    void refresh(TimeUnit unit, const Series* series = nullptr);

protected:
    /// Names a change for the undo menu.
    QString labelOfChange(const QString& label) const;

private:
    struct Editor {
        QWidget* widget;
        std::function<void(double)> present;
    };

    Editor makeTimeEditor(const FormField& field, const Binding& binding);
    Editor makeNumberEditor(const FormField& field, Kind kind, const Binding& binding);
    void addLabel(const FormField& field, QWidget* buddy, int column);

    QGridLayout* m_grid;
    int m_row = 0;
    TimeUnit m_unit = TimeUnit::Unspecified;
    const Series* m_series = nullptr;
    std::vector<std::function<void()>> m_presenters;
};

/// A form over a value, which it changes by handing an edited copy to `commit`.
template <typename Value>
class ValueForm : public FieldForm {
public:
    using Commit = std::function<void(const Value&, const QString& label)>;

    explicit ValueForm(Commit commit) : m_commit(std::move(commit)) {}

    void present(const Value& value, TimeUnit unit, const Series* series = nullptr)
    {
        m_value = value;
        refresh(unit, series);
    }

protected:
    const Value& value() const { return m_value; }

    void edit(const QString& label, const std::function<void(Value&)>& change)
    {
        Value changed = m_value;
        change(changed);
        m_commit(changed, labelOfChange(label));
    }

    /// `place(value)` refers to a number in it; or, if there is a `usual`, to an optional one.
    template <typename Place>
    void add(const FormField& field, Kind kind, Place place, std::function<double()> usual = nullptr)
    {
        const auto read = [this, place] { return std::optional<double>(place(m_value)); };
        const auto write = [this, place, label = field.label](std::optional<double> number) {
            edit(label, [&](Value& changed) { store(place(changed), number); });
        };
        addField(field, kind, {read, write, std::move(usual)});
    }

    /// `place(value)` refers to a string in it.
    template <typename Place>
    void addText(const FormField& field, Place place)
    {
        auto* line = new QLineEdit;
        line->setMaxLength(12);
        line->setAlignment(Qt::AlignRight);
        addWidget(field, line, [this, line, place] { line->setText(QString::fromStdString(place(m_value))); });
        connect(line, &QLineEdit::editingFinished, this, [this, line, place, label = field.label] {
            if (line->isModified())
                edit(label, [&](Value& changed) { place(changed) = line->text().trimmed().toStdString(); });
        });
    }

private:
    static void store(std::optional<double>& place, std::optional<double> number) { place = number; }
    static void store(double& place, std::optional<double> number) { place = *number; }
    static void store(int& place, std::optional<double> number) { place = static_cast<int>(*number); }

    Commit m_commit;
    Value m_value;
};

} // namespace plateau
