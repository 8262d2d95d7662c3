// Headers are read only for a file that would otherwise be reported, so legal files cost no more.

#include "c/Headers.h"

#include "c/Names.h"
#include "support/Files.h"

#include <deque>
#include <set>
#include <utility>

namespace emend::c {
namespace {

namespace fs = std::filesystem;

constexpr int mostParents = 4;
constexpr std::size_t mostSiblings = 64;
constexpr std::size_t mostIncludes = 4000;
constexpr std::uintmax_t mostBytes = 8 << 20;

/// A body that starts with a name may be a call of any macro at all, as in a list of them.
Headers::Fact factOf(const Role& role, bool startsWithName) {
  if (role.mayBeSuffix)
    return Headers::Fact::OtherMacro;
  switch (role.shape) {
  case Role::Shape::Value:
    return startsWithName ? Headers::Fact::OtherMacro : Headers::Fact::ValueMacro;
  case Role::Shape::Nothing:
  case Role::Shape::Statement:
    return Headers::Fact::WholeMacro;
  default:
    return role.shape == Role::Shape::Token && isAny(role.kind, Name, Number)
               ? Headers::Fact::ValueMacro
               : Headers::Fact::OtherMacro;
  }
}

/// In order of name, so that every machine finds the same header.
void addFoldersIn(const fs::path& parent, std::vector<fs::path>& folders) {
  std::set<fs::path> found;
  std::error_code error;
  for (fs::directory_iterator next(parent, error); !error && next != fs::directory_iterator();
       next.increment(error))
    if (std::error_code ignored; next->is_directory(ignored))
      found.insert(next->path());
  if (found.size() <= mostSiblings)
    folders.insert(folders.end(), found.begin(), found.end());
}

} // namespace

std::vector<fs::path> Headers::searchFolders() const {
  std::vector<fs::path> folders(setting_.includeFolders.begin(), setting_.includeFolders.end());
  std::error_code error;
  fs::path folder = fs::absolute(setting_.path, error).lexically_normal().parent_path();
  for (int level = 0; level <= mostParents && folder.has_relative_path(); ++level) {
    for (const char* inner : {".", "include", "src", "lib"})
      if (fs::is_directory(folder / inner, error))
        folders.push_back(folder / inner);
    if (folder.filename() == "src")
      addFoldersIn(folder, folders);
    if (fs::exists(folder / ".git", error))
      break;
    folder = folder.parent_path();
  }
  return folders;
}

bool Headers::read() {
  if (std::exchange(wasRead_, true) || setting_.path.empty() || directives_.includes.empty())
    return false;
  const std::vector<fs::path> folders = searchFolders();
  // Each name that is still to be sought, with the folder of the file that asks for it.
  std::deque<std::pair<fs::path, std::string>> wanted;
  std::set<std::pair<fs::path, std::string>> asked;
  const auto want = [&](const fs::path& includer, const Directives& directives) {
    for (const std::string_view name : directives.includes)
      if (asked.size() < mostIncludes && asked.emplace(includer.parent_path(), name).second)
        wanted.emplace_back(includer.parent_path(), name);
  };
  std::set<fs::path> seen;
  std::uintmax_t bytesLeft = mostBytes;
  std::string definitions;
  std::error_code error;
  for (want(setting_.path, directives_); !wanted.empty(); wanted.pop_front()) {
    const auto& [home, name] = wanted.front();
    fs::path path = home / name;
    for (auto next = folders.begin(); next != folders.end() && !fs::is_regular_file(path, error);)
      path = *next++ / name;
    // The size is an error for all but a regular file, so no device or pipe is opened.
    const std::uintmax_t size = fs::file_size(path, error);
    if (error || size == 0 || size > bytesLeft || !seen.insert(fs::canonical(path, error)).second)
      continue;
    const Result<std::string> text = readFile(fs::absolute(path, error).string());
    if (!text)
      continue;
    bytesLeft -= size;
    Scan scan(*text);
    const Directives directives = scanFile(scan, {});
    takeIn(scan, directives, definitions);
    want(path.lexically_normal(), directives);
  }
  judgeMacros(definitions);
  return !facts_.empty();
}

void Headers::takeIn(const Scan& scan, const Directives& directives, std::string& definitions) {
  const std::vector<Token>& tokens = scan.tokens;
  for (std::size_t index = 1; index + 3 < tokens.size(); ++index) {
    const TokenKind before = tokens[index - 1].kind;
    const TokenKind first = tokens[index + 2].kind;
    const bool hasParameters =
        isSpecifier(first) || (first == Name && isAny(tokens[index + 3].kind, Name, Star));
    if (tokens[index].kind == Name && tokens[index + 1].kind == LeftParenthesis && hasParameters &&
        (isType(before) || isAny(before, Star, Name)) &&
        !looksLikeMacro(scan.spelling(tokens[index])))
      facts_.emplace(scan.spelling(tokens[index]), Fact::Function);
  }
  for (const Definition& definition : directives.definitions) {
    if (definition.isRemoval)
      continue;
    // Only the shape of the body matters, so the parameters can go.
    definitions.append("#define ")
        .append(definition.name)
        .append(definition.takesArguments ? "() " : " ");
    for (std::uint32_t index = definition.bodyBegin; index < definition.bodyEnd; ++index) {
      const Token& token = directives.bodies[index];
      const std::string_view written = scan.spelling(token);
      const bool isPlain = token.kind != String && (token.kind != unknownToken || written == "#");
      definitions.append(isPlain ? written : token.kind == String ? "\"\"" : "0") += ' ';
    }
    definitions += '\n';
  }
}

void Headers::judgeMacros(const std::string& definitions) {
  Scan scan(definitions);
  const Directives directives = scanFile(scan, {});
  Names names(definitions, directives, {});
  names.advanceTo(static_cast<std::uint32_t>(definitions.size()));
  for (const Definition& definition : directives.definitions) {
    const bool startsWithName = definition.bodyBegin < definition.bodyEnd &&
                                directives.bodies[definition.bodyBegin].kind == Name;
    const Fact fact = factOf(names.roleOf(definition), startsWithName);
    Fact& known = facts_[std::string(definition.name)];
    // Of several definitions, the one that allows the most counts.
    if (known <= Fact::ValueMacro || fact == Fact::WholeMacro)
      known = fact;
  }
}

Headers::Fact Headers::factAbout(std::string_view name) const {
  const auto found = facts_.empty() ? facts_.end() : facts_.find(std::string(name));
  return found != facts_.end() ? found->second : Fact::Unknown;
}

} // namespace emend::c
