#include "emend/support/SourceText.h"

#include "common/TestGrammar.h"
#include "support/Utf8.h"

#include <gtest/gtest.h>

#include <iconv.h>
#include <random>

namespace emend {
namespace {

using namespace std::string_literals;

/// UTF-8 text in another encoding, by the C library.
std::string convert(std::string text, const char* encoding) {
  std::string bytes(4 * text.size(), '\0');
  char* in = text.data();
  char* out = bytes.data();
  std::size_t inLeft = text.size();
  std::size_t outLeft = bytes.size();
  iconv_t converter = iconv_open(encoding, "UTF-8");
  EXPECT_EQ(iconv(converter, &in, &inLeft, &out, &outLeft), 0U);
  iconv_close(converter);
  return bytes.substr(0, bytes.size() - outLeft);
}

std::string refusalOf(const std::string& bytes) {
  const Result<SourceText> source = SourceText::decode(bytes);
  return source ? "" : source.error().message;
}

TEST(SourceText, DecodesEachEncodingAndMapsEveryOffsetBack) {
  struct Form {
    const char* name;
    std::string mark;
    Encoding encoding;
  };
  for (const Form& form : {Form{"UTF-8", "", Encoding::Utf8},
                           {"UTF-8", "\xEF\xBB\xBF", Encoding::Utf8},
                           {"UTF-16LE", "\xFF\xFE", Encoding::Utf16LittleEndian},
                           {"UTF-16BE", "\xFE\xFF", Encoding::Utf16BigEndian},
                           {"UTF-16LE", "", Encoding::Utf16LittleEndian},
                           {"UTF-16BE", "", Encoding::Utf16BigEndian},
                           {"WINDOWS-1252", "", Encoding::Windows1252}}) {
    SCOPED_TRACE(form.name);
    std::string text;
    for (int line = 0; line < 30; ++line)
      text += form.encoding == Encoding::Windows1252 ? "“café” costs 3 €\r\n" : "café 日本 😀 = 1\n";
    const std::string saved = form.mark + convert(text, form.name);
    const SourceText source = valueOf(SourceText::decode(saved));
    EXPECT_EQ(source.encoding(), form.encoding);
    ASSERT_EQ(source.text(), text);
    EXPECT_EQ(*source.text().end(), '\0');
    EXPECT_EQ(source.saved(), saved);
    EXPECT_EQ(form.mark + source.encode(text), saved);
    for (std::size_t offset = 0; offset < text.size(); offset += decodeUtf8(text, offset).length)
      ASSERT_EQ(source.savedOffset(offset),
                form.mark.size() + convert(text.substr(0, offset), form.name).size());
    EXPECT_EQ(source.savedOffset(text.size() + 5), saved.size());
  }
}

TEST(SourceText, CountsColumnsInEachUnit) {
  struct Piece {
    std::string text;
    std::uint32_t utf16Units;
    std::uint32_t cells;
  };
  const std::vector<Piece> pieces{{"a", 1, 1},      {"é", 1, 1},    {"日", 1, 2}, {"😀", 2, 2},
                                  {"\u0301", 1, 0}, {"\xFF", 1, 1}, {"\t", 1, 0}, {"\n", 0, 0},
                                  {"\r\n", 0, 0},   {"\r", 0, 0}};
  struct Expected {
    std::size_t offset = 0;
    std::uint32_t line = 1, byte = 1, character = 1, utf16 = 1, display = 1;
  };
  std::mt19937 random(1);
  std::string text;
  std::vector<Expected> places(1);
  while (text.size() < 20'000) {
    // Mostly plain, and lines often longer than the distance between milestones.
    const Piece& piece = pieces[random() % 4 != 0 ? 0 : random() % (random() % 20 != 0 ? 7 : 10)];
    if (piece.text == "\n" && text.ends_with('\r'))
      continue;
    text += piece.text;
    Expected next = places.back();
    next.offset = text.size();
    next.byte += static_cast<std::uint32_t>(piece.text.size());
    next.character += 1;
    next.utf16 += piece.utf16Units;
    next.display = piece.text == "\t" ? (next.display + 7) / 8 * 8 + 1 : next.display + piece.cells;
    places.push_back(piece.utf16Units == 0 ? Expected{text.size(), next.line + 1} : next);
  }
  const SourceText source = SourceText::view(text);
  for (const auto& [offset, line, byte, character, utf16, display] : places) {
    ASSERT_EQ(source.position(offset, ColumnUnit::Byte), (Position{line, byte}));
    ASSERT_EQ(source.position(offset, ColumnUnit::Character), (Position{line, character}));
    ASSERT_EQ(source.position(offset, ColumnUnit::Utf16), (Position{line, utf16}));
    ASSERT_EQ(source.position(offset, ColumnUnit::Display), (Position{line, display}));
    ASSERT_EQ(source.lineStart(offset), offset + 1 - byte);
  }
}

TEST(SourceText, OnlyByteColumnsCountTheMark) {
  const SourceText source = valueOf(SourceText::decode("\xEF\xBB\xBFxy\nz"));
  EXPECT_EQ(source.position(1, ColumnUnit::Character), (Position{1, 2}));
  EXPECT_EQ(source.position(1, ColumnUnit::Byte), (Position{1, 5}));
  EXPECT_EQ(source.position(3, ColumnUnit::Byte), (Position{2, 1}));
}

TEST(SourceText, KeepsAStrayByteInUtf8) {
  const SourceText source = valueOf(SourceText::decode("café \xE9"));
  EXPECT_EQ(source.encoding(), Encoding::Utf8);
  EXPECT_EQ(source.text(), "café \xE9");
}

TEST(SourceText, AssumesWindows1252OnlyOnEvidence) {
  for (const char* text : {"'\xE9'", "'\x80'", "m\xB2", "\x81 caf\xE9"})
    EXPECT_EQ(valueOf(SourceText::decode(text)).encoding(), Encoding::Windows1252) << text;
  for (const char* text : {"'\xB2'", "a\x81", "'\\\xE9'"})
    EXPECT_EQ(valueOf(SourceText::decode(text)).encoding(), Encoding::Utf8) << text;
}

TEST(SourceText, ReplacesHalfASurrogatePair) {
  const SourceText source = valueOf(SourceText::decode("\xFF\xFE\x3D\xD8x\0"s));
  EXPECT_EQ(source.text(), "\uFFFDx");
  EXPECT_EQ(source.savedOffset(3), 4U);
}

TEST(SourceText, RefusesWhatIsNotText) {
  EXPECT_EQ(refusalOf("\177ELF\2\1\1\0\0\0\0\0"s), "file is binary, not text");
  EXPECT_EQ(refusalOf("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"s), "file is binary, not text");
  EXPECT_EQ(refusalOf(std::string(4096, '\0')), "file is binary, not text");
  EXPECT_EQ(refusalOf("\xFF\xFEx\0y"s), "UTF-16 file ends in the middle of a character");
  EXPECT_EQ(refusalOf("\xFF\xFE\0\0x\0\0\0"s), "file is in UTF-32; save it as UTF-8");
}

TEST(SourceText, TakesAStrayControlCharacterAsText) {
  for (const std::string& text : {""s, "[\0]"s, "12\0"s, "x = 1\x1A"s, "a\1b\2c"s})
    EXPECT_EQ(valueOf(SourceText::decode(text)).text(), text);
}

TEST(Utf8, RoundTripsAndRejectsMalformedSequences) {
  for (const char32_t code :
       {0x7F, 0x80, 0x7FF, 0x800, 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF}) {
    std::string text;
    appendUtf8(text, code);
    EXPECT_EQ(decodeUtf8(text, 0).code, code);
    EXPECT_EQ(decodeUtf8(text, 0).length, text.size());
    EXPECT_EQ(startOfCharacter("x" + text, text.size()), 1U);
  }
  for (const char* text : {"\x80", "\xC0\x80", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xF4\x90\x80\x80",
                           "\xE2\x82", "\xE2\x82x"}) {
    EXPECT_FALSE(decodeUtf8(text, 0).valid);
    EXPECT_EQ(decodeUtf8(text, 0).length, 1);
  }
}

} // namespace
} // namespace emend
