#pragma once

#include "core/io/formats/sheet.h"

#include <QBuffer>
#include <QStringList>

#include <memory>

class QuaZip;

namespace plateau {

bool isZip(const QByteArray& bytes);
bool isGzip(const QByteArray& bytes);

/// Throws a Refusal if it is damaged or unpacks to more than `mostBytes`.
QByteArray gunzip(const QByteArray& bytes);

/// A zip file in memory. Throws a Refusal if it is damaged, encrypted, or unpacks to more than `mostBytes`.
class ZipReader {
public:
    explicit ZipReader(const QByteArray& bytes);
    ~ZipReader();

    const QStringList& names() const { return m_names; }
    QByteArray read(const QString& name);

private:
    QBuffer m_buffer;
    std::unique_ptr<QuaZip> m_zip;
    QStringList m_names;
    quint64 m_unpacked = 0;
};

QByteArray zipOf(const std::vector<Content>& members);

} // namespace plateau
