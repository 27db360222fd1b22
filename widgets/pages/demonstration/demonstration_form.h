#pragma once

#include "core/planning/demonstration_settings.h"
#include "widgets/controls/field_form.h"

#include <QCoreApplication>

namespace plateau {

class DateField;
class NumberField;

/// The terms of a demonstration. Its fields take values that are out of range too, so that a refusal can name them.
class DemonstrationForm : public ValueForm<DemonstrationSettings> {
    Q_DECLARE_TR_FUNCTIONS(DemonstrationForm)

public:
    /// `series` gives the data set's, however few its failures, or null.
    DemonstrationForm(Commit commit, std::function<const Series*()> series, std::function<double()> exampleObjective);

private:
    void addStart();
    void presentStart();

    std::function<const Series*()> m_seriesOnShow;
    NumberField* m_startTime;
    DateField* m_startDate;
};

} // namespace plateau
