#pragma once

#include "core/io/formats/sheet.h"
#include "core/io/refusal.h"

#include <QBuffer>
#include <QHash>
#include <QStringList>

#include <memory>

class QuaZip;

namespace plateau {

Refusal damagedArchive();
Refusal protectedByPassword();
/// Throws a Refusal if an archive may not hold so many files.
void checkMemberCount(quint64 members);

bool isZip(const QByteArray& bytes);
bool isGzip(const QByteArray& bytes);

/// Throws a Refusal if it is damaged or unpacks to more than `mostBytes`.
QByteArray gunzip(const QByteArray& bytes);

/// A zip file in memory. Throws a Refusal if it is damaged, encrypted, or unpacks to more than `mostBytes`.
class ZipReader {
public:
    explicit ZipReader(const QByteArray& bytes);
    ~ZipReader();

    /// The members' names by position, with slashes between folders. Two members may have one name.
    const QStringList& names() const { return m_names; }
    /// The position of the last member of this name, whatever its case.
    std::optional<int> find(const QString& name) const;
    /// Empty if there is no such member.
    QByteArray read(const QString& name);
    QByteArray readAt(int position);

private:
    struct Member {
        quint64 directoryOffset;
        quint64 size;
    };

    QBuffer m_buffer;
    std::unique_ptr<QuaZip> m_zip;
    std::vector<Member> m_members;
    QStringList m_names;
    QHash<QString, int> m_positions;
    quint64 m_unpacked = 0;
};

QByteArray zipOf(const std::vector<Content>& members);

} // namespace plateau
