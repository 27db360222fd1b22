#pragma once

#include <QByteArray>

#include <array>
#include <string>

namespace plateau {

/// Those that are told apart, and offered to the user. Any other that Qt knows can be named too.
inline constexpr std::array knownEncodings{"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "Shift_JIS", "GB18030"};

struct DecodedText {
    /// Without a byte-order mark or a closing Ctrl-Z.
    QByteArray utf8;
    std::string encoding;
};

/// Works out the encoding if `encoding` is empty. Throws a Refusal if the bytes are not text.
DecodedText decodeText(const QByteArray& bytes, const std::string& encoding = {});

} // namespace plateau
