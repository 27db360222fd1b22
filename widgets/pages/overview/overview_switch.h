#pragma once

#include "widgets/pages/page.h"

namespace plateau {

/// The first tab. It shows the readiness of a tracker's release, and for any other data the outlook of its failures.
class OverviewSwitch : public Page {
    Q_OBJECT

public:
    explicit OverviewSwitch(const PageContext& context);

    QString title() const override { return m_outlook->title(); }
    QString manualPage() const override;

private:
    Page* m_outlook;
};

} // namespace plateau
