#pragma once

#include "core/io/formats/sheet.h"

/// What libarchive unpacks. The readers throw a Refusal if the file is damaged, encrypted, or beyond a limit.
namespace plateau {

/// Whether the bytes are compressed by xz, zstd or bzip2.
bool isOtherCompressed(const QByteArray& bytes);
QByteArray decompressed(const QByteArray& bytes);

bool isTar(const QByteArray& bytes);
bool isSevenZip(const QByteArray& bytes);
/// The regular files of a tar or 7z archive, named by their paths.
std::vector<Content> membersOf(const QByteArray& bytes);

} // namespace plateau
