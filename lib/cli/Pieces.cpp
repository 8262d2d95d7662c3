#include "cli/Pieces.h"

#include "support/Encodings.h"
#include "support/Files.h"

namespace emend::cli {
namespace {

bool isWide(Encoding encoding) {
  return encoding == Encoding::Utf16LittleEndian || encoding == Encoding::Utf16BigEndian;
}

class PieceReader {
public:
  explicit PieceReader(Descriptor file) : file_(std::move(file)) {}

  bool atEnd() const { return atEnd_; }

  /// The next piece. It is valid until the next call.
  Result<SourceText> next() {
    std::size_t end = std::string::npos;
    while (end == std::string::npos) {
      const std::size_t before = unread_.size();
      if (before > largestFile)
        return Error{"a line is longer than the limit of 1 GiB"};
      if (const Result<Done> read = readMore(file_, pieceSize, unread_); !read)
        return read.error();
      atEnd_ = unread_.size() < before + pieceSize;
      if (isFirst_ && before == 0) {
        const Result<DetectedEncoding> form = detectEncoding(unread_);
        isWhole_ = form && isWide(form->encoding);
      }
      const std::size_t lineFeed = std::string_view(unread_).substr(before).rfind('\n');
      if (atEnd_)
        end = unread_.size();
      else if (lineFeed != std::string::npos && !isWhole_)
        end = before + lineFeed + 1;
    }
    piece_.assign(unread_, 0, end);
    unread_.erase(0, end);
    Result<SourceText> source = SourceText::decode(piece_);
    // Only the start of a file can say that it is binary or in UTF-16.
    if (!std::exchange(isFirst_, false) && (!source || isWide(source->encoding())))
      return SourceText::view(piece_);
    return source;
  }

private:
  Descriptor file_;
  std::string unread_;
  std::string piece_;
  bool isFirst_ = true;
  /// In UTF-16 a byte 10 need not end a line, so such a file is one piece.
  bool isWhole_ = false;
  bool atEnd_ = false;
};

} // namespace

void checkInPieces(Checker& checker, const InputFile& input, const Consumer& consume) {
  Result<Descriptor> file = openFile(input.path);
  if (!file)
    return consume(input, file.error());
  PieceReader reader(*std::move(file));
  std::uint64_t lines = 0;
  std::uint64_t bytes = 0;
  bool isBlocked = false;
  bool hasWarned = false;
  const auto checkNext = [&]() -> Result<Checked> {
    try {
      Result<SourceText> source = reader.next();
      if (!source)
        return source.error();
      if (isBlocked)
        return Checked{{}, {input.path, *std::move(source)}};
      return checker.check(input, *std::move(source));
    } catch (const std::bad_alloc&) {
      return Error{"out of memory"};
    }
  };
  while (!reader.atEnd() && print("")) {
    Result<Checked> checked = checkNext();
    if (!checked)
      return consume(input, checked);
    const SourceText& source = checked->file.source;
    checked->file.linesBefore = lines;
    checked->file.bytesBefore = bytes;
    checked->continues = !reader.atEnd();
    lines += source.position(source.text().size(), ColumnUnit::Byte).line - 1;
    bytes += source.saved().size();
    isBlocked |= checked->obstacle.has_value();
    if (hasWarned)
      checked->warnings.clear();
    hasWarned |= !checked->warnings.empty();
    consume(input, checked);
  }
}

} // namespace emend::cli
