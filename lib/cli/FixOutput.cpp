#include "cli/FixOutput.h"

#include "cli/Output.h"
#include "emend/diagnostics/Fixes.h"
#include "support/Escape.h"
#include "support/Paths.h"

#include <algorithm>

namespace emend::cli {
namespace {

Error overtaken() {
  return {"left unchanged, since something else wrote to it meanwhile"};
}

bool isUnchanged(const struct stat& old, const struct stat& now) {
  return old.st_ino == now.st_ino && old.st_size == now.st_size && old.st_mtime == now.st_mtime;
}

Result<Done> rewriteWhole(const Checked& checked) {
  const SourceFile& file = checked.file;
  if (struct stat status{}; ::stat(file.name.c_str(), &status) == 0 && !S_ISREG(status.st_mode))
    return Error{"not a regular file"};
  const std::string fixed = applyFixes(file.source, checked.report.diagnostics);
  // The same file may be named twice, and an editor may have saved it in the meantime.
  const Result<std::string> current = readFile(file.name);
  if (!current)
    return current.error();
  if (*current == fixed)
    return Done{};
  return *current == file.source.saved() ? writeFile(file.name, fixed) : overtaken();
}

} // namespace

Result<Done> Rewriter::add(const Checked& piece) {
  const SourceFile& file = piece.file;
  const bool isLegal = piece.report.diagnostics.empty();
  if (file.bytesBefore == 0 && !piece.continues)
    return isLegal ? Done{} : rewriteWhole(piece);
  if (file.bytesBefore == 0 && ::stat(file.name.c_str(), &status_) != 0)
    return overtaken();
  if (!draft_ && isLegal)
    return Done{};
  if (Result<Done> begun = draft_ ? Done{} : begin(file); !begun)
    return begun;
  Result<Done> written = draft_->append(applyFixes(file.source, piece.report.diagnostics));
  if (!written || piece.continues)
    return written;
  if (struct stat now{}; ::stat(file.name.c_str(), &now) != 0 || !isUnchanged(status_, now))
    return overtaken();
  return draft_->commit();
}

/// Starts the draft with the legal pieces that came before this one.
Result<Done> Rewriter::begin(const SourceFile& piece) {
  Result<Draft> draft = Draft::begin(piece.name);
  if (!draft)
    return draft.error();
  const Result<Descriptor> old = openFile(piece.name);
  if (!old)
    return old.error();
  for (std::uint64_t left = piece.bytesBefore; left > 0;) {
    std::string bytes;
    if (Result<Done> read = readMore(*old, std::min<std::uint64_t>(left, pieceSize), bytes); !read)
      return read;
    if (bytes.empty())
      return overtaken();
    if (Result<Done> written = draft->append(bytes); !written)
      return written;
    left -= bytes.size();
  }
  draft_.emplace(*std::move(draft));
  return Done{};
}

DiffNames::DiffNames(const std::vector<std::string>& operands) : folder_(realPath(".")) {
  for (const std::string& operand : operands) {
    struct stat status {};
    if (operand == "-" || ::stat(operand.c_str(), &status) != 0 ||
        (!S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode)))
      continue;
    for (const std::string path = realPath(operand) + '/'; !pathBelow(folder_, path);) {
      folder_.erase(std::max<std::size_t>(folder_.rfind('/'), 1));
      mustTellFolder_ = true;
    }
  }
}

Result<std::string> DiffNames::nameOf(const std::string& path) {
  if (struct stat status{};
      path == "-" || ::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode))
    return path;
  const std::string real = realPath(path);
  const std::optional<std::string> name = pathBelow(folder_, real);
  if (!name)
    return Error{"left out of the diff, since it is a link to " + real + ", outside " + folder_};
  if (std::exchange(mustTellFolder_, false))
    printAside(program().name + ": note: apply this diff in " + escapeForTerminal(folder_) + '\n');
  return named_.insert(real).second ? *name : "";
}

} // namespace emend::cli
