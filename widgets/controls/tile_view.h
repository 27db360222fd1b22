#pragma once

#include "core/presentation/wording/outlook_wording.h"

#include <QWidget>

namespace plateau {

class PlainLabel;

/// Shows a Tile.
class TileView : public QWidget {
    Q_OBJECT

public:
    explicit TileView(QWidget* parent = nullptr);

    const Tile& tile() const { return m_tile; }
    void present(const Tile& tile);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tile m_tile;
    PlainLabel* m_title;
    PlainLabel* m_value;
    PlainLabel* m_detail;
};

} // namespace plateau
