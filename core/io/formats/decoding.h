#pragma once

#include <QByteArray>

#include <array>
#include <string>

namespace plateau {

/// The encodings that are offered to the user. Any other that Qt knows can be named too.
inline constexpr std::array knownEncodings{
    "UTF-8",        "UTF-16LE",     "UTF-16BE",  "windows-1252", "windows-1250", "windows-1251", "windows-1253",
    "windows-1254", "windows-1257", "Shift_JIS", "EUC-JP",       "GB18030",      "Big5",         "windows-949"};

struct DecodedText {
    /// The text, without a byte-order mark or a closing Ctrl-Z.
    QByteArray utf8;
    std::string encoding;
};

/// Works out the encoding if `encoding` is empty. Throws a Refusal if the bytes are not text.
DecodedText decodeText(const QByteArray& bytes, const std::string& encoding = {});

} // namespace plateau
