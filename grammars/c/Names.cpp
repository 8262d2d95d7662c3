#include "c/Names.h"

#include "lexing/Lookalikes.h"

#include <algorithm>
#include <limits>

namespace emend::c {
namespace {

/// How many macros deep a role is sought.
constexpr int deepestMacro = 16;

/// The index after the parentheses at `index`, or `index` if there are none.
std::size_t skipArguments(std::span<const Token> tokens, std::size_t index) {
  if (index == tokens.size() || tokens[index].kind != LeftParenthesis)
    return index;
  int depth = 0;
  do
    depth += depthChange(tokens[index++].kind);
  while (depth > 0 && index < tokens.size());
  return index;
}

/// The hash that stands for a name. HashSet keeps the highest values for itself.
std::uint64_t keyOf(std::string_view name) {
  return hashOfBytes(name) >> 1;
}

enum class Change : std::uint8_t { Header, Entry, Definition, Role, Type, Guess };

/// What a change adds to Names::signature.
std::uint64_t signatureOf(Change change, std::string_view name, std::uint64_t detail = 0) {
  return mixed(mixed(keyOf(name), static_cast<std::uint64_t>(change)), detail);
}

std::uint64_t bitsOf(const Role& role) {
  return std::uint64_t{role.kind} << 32 | static_cast<unsigned>(role.shape) << 16 |
         unsigned{role.moreBrackets} << 8 | (role.takesArguments ? 4U : 0U) |
         (role.bendsSyntax ? 2U : 0U) | (role.mayBeSuffix ? 1U : 0U);
}

} // namespace

Names::Names(std::string_view text, const Directives& directives, Dialect dialect)
    : text_(text), directives_(directives), dialect_(dialect),
      signature_(mixed(dialect.signature(), (directives.hasUnseenNames ? 2U : 0U) |
                                                (directives.isPreprocessed ? 1U : 0U))) {
  for (const std::string_view header : directives.standardHeaders)
    signature_ += signatureOf(Change::Header, header);
}

bool Names::isInForce(const StandardName& standard) const {
  const std::vector<std::string_view>& headers = directives_.standardHeaders;
  const bool isConstant = standard.role.kind == Number;
  if (standard.isKeywordOfC23 && (dialect_.year >= 2023 || (dialect_.isAny() && !isConstant)))
    return true;
  // After the preprocessor, only what is built into the compiler has no declaration.
  if (directives_.isPreprocessed)
    return standard.header.empty() &&
           (standard.name[0] == '_' || (standard.name == "bool" && dialect_.since(2023)));
  // An unseen header may include the one that is needed.
  if (standard.isKeywordOfC23 && !isConstant && standard.header != "-" &&
      directives_.hasUnseenNames)
    return true;
  return standard.header.empty() ||
         std::find(headers.begin(), headers.end(), standard.header) != headers.end();
}

void Names::defineUpTo(std::uint32_t offset) {
  const std::vector<Definition>& all = directives_.definitions;
  for (; nextDefinition_ < all.size() && all[nextDefinition_].offset < offset; ++nextDefinition_) {
    const Definition& definition = all[nextDefinition_];
    Entry& entry = add(definition.name);
    if (definition.isRival && !definition.isRemoval && entry.definition)
      continue;
    signature_ += signatureOf(Change::Definition, definition.name,
                              2 * nextDefinition_ + (definition.isRemoval ? 1 : 0));
    entry.definition = definition.isRemoval ? nullptr : &definition;
    entry.role.reset();
  }
  nextDefinitionOffset_ = nextDefinition_ < all.size() ? all[nextDefinition_].offset
                                                       : std::numeric_limits<std::uint32_t>::max();
}

Names::Entry* Names::find(std::string_view name) {
  if (const auto found = entries_.find(name); found != entries_.end())
    return &found->second;
  const StandardName* const standard = findStandardName(name);
  if (!standard || !isInForce(*standard))
    return nullptr;
  Entry& entry = entries_[name];
  entry.isType = standard->role.kind == TypeName;
  // In C23 no declaration can hide `bool`.
  if (!entry.isType || (name == "bool" && dialect_.year >= 2023))
    entry.role = standard->role;
  return &entry;
}

Names::Entry& Names::add(std::string_view name) {
  if (Entry* const entry = mayBeSpecial(name) ? find(name) : nullptr)
    return *entry;
  filter_.add(name);
  signature_ += signatureOf(Change::Entry, name);
  return entries_[name];
}

Names::Meaning Names::lookUp(std::string_view name, int depth) {
  Entry* const entry = find(name);
  if (!entry)
    return {};
  if (entry->definition && !entry->role && depth < deepestMacro) {
    // A macro that names itself is not expanded again.
    entry->role = Role{};
    entry->role = roleOf(*entry->definition, depth + 1);
    const auto number =
        static_cast<std::uint64_t>(entry->definition - directives_.definitions.data());
    signature_ += signatureOf(Change::Role, name, mixed(number, bitsOf(*entry->role)));
  }
  return {entry->isType, entry->role};
}

Role Names::roleOf(const Definition& definition, int depth) {
  const auto body = std::span(directives_.bodies)
                        .subspan(definition.bodyBegin, definition.bodyEnd - definition.bodyBegin);
  std::vector<TokenKind> kinds;
  bool bendsSyntax = false;
  bool isUnseen = false;
  bool lendsArguments = false;
  for (std::size_t index = 0; index < body.size();) {
    const Token& token = body[index++];
    const std::string_view written = text_.substr(token.begin, token.end - token.begin);
    if (written == "#" && index < body.size()) {
      // #x is a string, and a##b is one token.
      if (body[index++].kind == Name)
        kinds.push_back(String);
      else if (index < body.size())
        ++index;
      continue;
    }
    if (token.kind == unknownToken && lookalikeAt(written).length > 0) {
      // The directive's own fix mends it.
      if (!lookalikeAt(written).isSpace())
        kinds.push_back(lookalikeAt(written).isQuote() ? String : Minus);
      continue;
    }
    const Meaning meaning =
        token.kind == Name && mayBeSpecial(written) ? lookUp(written, depth) : Meaning{};
    const Role role = meaning.macro.value_or(Role{});
    if (role.shape == Role::Shape::Value || role.shape == Role::Shape::Unseen) {
      if (token.kind == Name && kinds.empty() && !meaning.isType) {
        isUnseen = meaning.macro ? role.shape == Role::Shape::Unseen : looksLikeMacro(written);
        isUnseen &= skipArguments(body, index) == body.size();
      }
      kinds.push_back(meaning.isType ? TokenKind{TypeName} : token.kind);
      continue;
    }
    bendsSyntax |= role.bendsSyntax;
    // A macro that is only another's name takes the arguments of that one.
    lendsArguments = role.takesArguments && body.size() == 1;
    if (role.takesArguments)
      index = skipArguments(body, index);
    if (role.shape == Role::Shape::Statement)
      kinds.insert(kinds.end(), {LeftBrace, RightBrace});
    else if (role.shape == Role::Shape::Token)
      kinds.insert(kinds.end(), 1U + role.moreBrackets,
                   role.kind == Macro ? TokenKind{Name} : role.kind);
  }
  Role role = isUnseen ? Role{Role::Shape::Unseen} : roleOfBody(kinds);
  const bool mayBeSuffix =
      role.shape == Role::Shape::Value && isAny(kinds[0], Star, Plus, Minus, Ampersand);
  // A constant cannot be declared or assigned to, as a name can.
  if (role.shape == Role::Shape::Value && !definition.takesArguments && !definition.isConditional &&
      std::find(kinds.begin(), kinds.end(), Name) == kinds.end())
    role = {Role::Shape::Token, Number};
  // `do { ... } while (0)` needs its semicolon, as a call does.
  if (role.shape == Role::Shape::Statement && !definition.isConditional && kinds[0] == Do &&
      kinds.back() == RightParenthesis)
    role = {Role::Shape::Token, Name};
  role.mayBeSuffix = mayBeSuffix;
  role.takesArguments = definition.takesArguments || lendsArguments;
  role.bendsSyntax |= bendsSyntax && role.shape != Role::Shape::Value;
  return role;
}

bool Names::isSpecifierName(std::string_view name) {
  const Meaning meaning = meaningOf(name);
  return meaning.isType || (meaning.macro && isSpecifier(meaning.macro->kind));
}

void Names::declare(std::string_view name, bool isType) {
  mention(name);
  Entry* const entry = isType ? &add(name) : mayBeSpecial(name) ? find(name) : nullptr;
  if (entry && entry->isType != isType) {
    hidden_.push_back({entry, signatureOf(Change::Type, name, hidden_.size())});
    signature_ += hidden_.back().change;
    entry->isType = isType;
  }
}

void Names::leaveScope(std::uint32_t mark) {
  for (; hidden_.size() > mark; hidden_.pop_back()) {
    hidden_.back().entry->isType = !hidden_.back().entry->isType;
    signature_ -= hidden_.back().change;
  }
}

bool Names::wasDeclared(std::string_view name) {
  const bool answer = isDeclared(keyOf(name));
  uses_.push_back({name, answer ? Use::FindsDeclared : Use::FindsUndeclared});
  return answer;
}

bool Names::isDeclared(std::uint64_t name) {
  for (; usesTaken_ < uses_.size(); ++usesTaken_)
    if (uses_[usesTaken_].kind == Use::Declares)
      declared_.insert(keyOf(uses_[usesTaken_].name));
  for (; !digests_.empty(); digests_.pop_back())
    for (const std::uint64_t each : digests_.back()->declared)
      declared_.insert(each);
  return declared_.contains(name);
}

void Names::guess(std::string_view name) {
  if (guessed_.insert(name).second)
    signature_ += signatureOf(Change::Guess, name);
}

Names::Digest Names::digestSince(std::size_t count) const {
  Digest digest;
  HashSet<std::uint64_t> declared;
  for (const Use& use : std::span(uses_).subspan(count)) {
    const std::uint64_t name = keyOf(use.name);
    if (use.kind == Use::Declares && declared.insert(name))
      digest.declared.push_back(name);
    else if (!declared.contains(name))
      digest.answers.emplace_back(name, use.kind == Use::FindsDeclared);
  }
  return digest;
}

bool Names::answersAlike(const Digest& digest) {
  return std::all_of(digest.answers.begin(), digest.answers.end(),
                     [&](const auto& each) { return isDeclared(each.first) == each.second; });
}

bool looksLikeMacro(std::string_view name) {
  if (isLower(name[0]))
    return name.find("_attribute") != name.npos || name.ends_with("_const") ||
           name.ends_with("_inline") || name.ends_with("_restrict");
  if (name.size() < 2)
    return false;
  if (name[0] == '_' && !isLower(name[1]))
    return true;
  const std::string_view last = name.substr(name.rfind('_') + 1);
  return std::none_of(last.begin(), last.end(), isLower) &&
         (std::any_of(last.begin(), last.end(), isUpper) ||
          std::none_of(name.begin(), name.end(), isLower));
}

} // namespace emend::c
