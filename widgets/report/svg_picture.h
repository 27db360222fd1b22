#pragma once

#include <QSizeF>
#include <QString>

#include <functional>

class QPainter;

namespace plateau::report {

/// Users' text, safe between tags and in a quoted attribute.
QString asMarkup(const QString& text);

/// An svg element of what is painted, to stand in a web page: it has no ids, scripts or links. QSvgGenerator will not
/// do, because in Qt 6.4 it ignores clipping, and curves would run over a chart's title and labels. Only plain colours
/// are drawn, and no images. Without a description, it is hidden from screen readers.
QString svgOf(const QSizeF& size, const QString& description, const std::function<void(QPainter&)>& paint);
/// The same, as a file of its own.
QByteArray svgFileOf(const QSizeF& size, const QString& description, const std::function<void(QPainter&)>& paint);

} // namespace plateau::report
