#pragma once

#include <QLabel>

namespace plateau {

/// The unit of every margin and gap, in pixels.
inline constexpr int gridStep = 8;

/// A label that never takes its text for markup.
class PlainLabel : public QLabel {
    Q_OBJECT

public:
    enum class Tone { Normal, Muted, Warning };

    explicit PlainLabel(const QString& text = {}, Tone tone = Tone::Normal, QWidget* parent = nullptr);

    /// Bold, at `scale` times the usual size.
    PlainLabel* emphasised(double scale = 1);
    PlainLabel* wrapped();

protected:
    void changeEvent(QEvent* event) override;

private:
    void followPalette();

    Tone m_tone;
};

} // namespace plateau
