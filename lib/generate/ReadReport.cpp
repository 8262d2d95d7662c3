#include "generate/ReadReport.h"

#include "generate/DescribeToken.h"
#include "generate/XmlReader.h"

#include <llvm/ADT/StringMap.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <set>

namespace emend::inline generate_impl {
namespace {

constexpr std::uint32_t mostSymbols = std::numeric_limits<TokenKind>::max();
constexpr std::string_view startTokenPrefix = "YY_PARSE_";

/// Builds the description element by element. A step that finds a fault notes the first one and
/// goes on with a harmless value.
class ReportReader final : public XmlHandler {
public:
  Result<Done> open(std::string_view element, const XmlAttributes& attributes) override {
    if (section_ == Section::None && element != "bison-xml-report")
      fail("this is not a report from bison --xml");
    else if (section_ == Section::None)
      section_ = Section::Grammar;
    else if (section_ == Section::Grammar)
      openInGrammar(element, attributes);
    else if (element == "state")
      addState(attributes);
    else if (!parser().states.empty())
      openInState(element, attributes, parser().states.back());
    return outcome();
  }

  Result<Done> close(std::string_view element, const std::string& text) override {
    if (element == "bison-xml-report")
      checkAutomaton();
    else if (section_ != Section::Grammar)
      return Done{};
    else if (element == "filename")
      result_.fileName = text;
    else if (element == "lhs" && !rules_.empty())
      rules_.back().left = text;
    else if (element == "symbol" && !rules_.empty())
      rules_.back().right.push_back(text);
    else if (element == "grammar")
      finishGrammar();
    return outcome();
  }

  BisonGrammar take() { return std::move(result_); }

private:
  enum class Section { None, Grammar, Automaton };
  /// The report lists the rules before it numbers their symbols.
  struct NamedRule {
    std::string left;
    std::vector<std::string> right;
  };

  ParserDescription& parser() { return result_.parser; }

  void fail(std::string message) {
    if (!error_)
      error_ = Error{std::move(message)};
  }
  Result<Done> outcome() const { return error_ ? Result<Done>(*error_) : Done{}; }

  std::uint32_t number(const XmlAttributes& attributes, std::string_view name, std::size_t limit) {
    const std::string digits = attributes[name];
    const char* const end = digits.data() + digits.size();
    std::uint32_t value = 0;
    const auto [stop, problem] = std::from_chars(digits.data(), end, value);
    if (problem == std::errc() && stop == end && value < limit)
      return value;
    fail(std::string(name) + " must be a number below " + std::to_string(limit) + ", not '" +
         digits + "'");
    return 0;
  }

  std::uint32_t symbol(const std::string& name) {
    const auto found = symbols_.find(name);
    if (found != symbols_.end())
      return found->second;
    fail("the symbol " + name + " is not declared");
    return 0;
  }

  TokenKind token(const std::string& name) {
    const std::uint32_t found = symbol(name);
    if (found >= parser().tokens.size())
      fail(name + " is not a token");
    return static_cast<TokenKind>(found);
  }

  void openInGrammar(std::string_view element, const XmlAttributes& attributes) {
    if (element == "rule") {
      if (attributes["number"] != std::to_string(rules_.size()))
        fail("the rules are out of order");
      rules_.emplace_back();
    } else if (element == "terminal") {
      addToken(attributes);
    } else if (element == "nonterminal") {
      addNonterminal(attributes);
    }
  }

  std::uint32_t declare(const XmlAttributes& attributes) {
    const std::uint32_t index = number(attributes, "symbol-number", mostSymbols);
    const std::string name = attributes["name"];
    if (name.empty() || !symbols_.try_emplace(name, index).second)
      fail("the name of symbol " + std::to_string(index) + " is missing or not its own");
    parser().symbolCount = std::max(parser().symbolCount, index + 1);
    return index;
  }

  void addToken(const XmlAttributes& attributes) {
    const std::uint32_t kind = declare(attributes);
    const auto code =
        static_cast<int>(number(attributes, "token-number", std::numeric_limits<int>::max()));
    if (kind >= parser().tokens.size()) {
      parser().tokens.resize(kind + 1);
      result_.tokenTypes.resize(kind + 1);
    }
    if (!parser().tokens[kind].name.empty() || !codes_.insert(code).second)
      fail("two tokens have the same number");
    result_.tokenTypes[kind] = attributes["type"];
    parser().tokens[kind] =
        describeToken(attributes["name"], code, !result_.tokenTypes[kind].empty());
  }

  void addNonterminal(const XmlAttributes& attributes) {
    const std::uint32_t index = declare(attributes);
    if (parser().nonterminalNames.empty())
      firstNonterminal_ = index;
    if (index != firstNonterminal_ + parser().nonterminalNames.size())
      fail("the nonterminals are out of order");
    parser().nonterminalNames.push_back(attributes["name"]);
  }

  /// The report leaves out the unknown token. The parser takes any unused code for it.
  void addUnknownToken() {
    int code = 257;
    while (codes_.contains(code))
      ++code;
    parser().tokens[unknownToken] = {.name = "$unknown", .displayName = "text", .code = code};
  }

  /// Rules may still use it, as YYUNDEF. It is then the one name in them that is not declared.
  void declareUnknownToken() {
    for (const NamedRule& rule : rules_)
      for (const std::string& name : rule.right)
        if ((name == "$undefined" || name == "YYUNDEF" || name.starts_with('"')) &&
            symbols_.try_emplace(name, unknownToken).second)
          return;
  }

  void finishGrammar() {
    section_ = Section::Automaton;
    std::vector<TokenInfo>& tokens = parser().tokens;
    const std::size_t tokenCount = std::max<std::size_t>(tokens.size(), unknownToken + 1);
    if (rules_.empty() || firstNonterminal_ != tokenCount)
      return fail("the grammar lacks rules or symbols");
    tokens.resize(tokenCount);
    result_.tokenTypes.resize(tokenCount);
    addUnknownToken();
    declareUnknownToken();
    if (std::any_of(tokens.begin(), tokens.end(), [](auto& info) { return info.name.empty(); }))
      fail("the tokens are not numbered in a row");

    for (const NamedRule& named : rules_) {
      ParserDescription::Rule& rule = parser().rules.emplace_back();
      rule.left = symbol(named.left);
      for (const std::string& name : named.right)
        rule.right.push_back(symbol(name));
      if (rule.left < tokenCount)
        fail("a rule has the token " + named.left + " on its left");
      if (rule.left == firstNonterminal_)
        addStart(named.right);
    }
    if (parser().starts.empty())
      fail("the grammar has no start symbol");
  }

  void addStart(const std::vector<std::string>& right) {
    if (right.size() == 2)
      parser().starts.push_back({right[0], endToken});
    else if (right.size() == 3 && right[0].starts_with(startTokenPrefix))
      parser().starts.push_back({right[1], token(right[0])});
    else
      fail("a rule for $accept has an unknown form");
  }

  void addState(const XmlAttributes& attributes) {
    if (attributes["number"] != std::to_string(parser().states.size()))
      fail("the states are out of order");
    parser().states.emplace_back();
  }

  void openInState(std::string_view element, const XmlAttributes& attributes,
                   ParserDescription::State& state) {
    if (element == "item")
      addItem(attributes, state);
    else if (element == "transition")
      state.transitions.push_back(
          {symbol(attributes["symbol"]), number(attributes, "state", UINT32_MAX)});
    else if (element == "error")
      state.errors.push_back(token(attributes["symbol"]));
    else if (element == "reduction")
      addReduction(attributes, state);
  }

  void addItem(const XmlAttributes& attributes, ParserDescription::State& state) {
    const std::uint32_t index = number(attributes, "rule-number", parser().rules.size());
    const ParserDescription::Rule& rule = parser().rules[index];
    // Before Bison 3.7 the dot was called the point.
    const std::uint32_t dot =
        number(attributes, attributes["dot"].empty() ? "point" : "dot", rule.right.size() + 1);
    if (dot > 0 || rule.left == firstNonterminal_)
      state.items.push_back({index, dot});
  }

  void addReduction(const XmlAttributes& attributes, ParserDescription::State& state) {
    if (attributes["enabled"] == "false") {
      result_.hasConflicts = true;
    } else if (attributes["rule"] == "accept") {
      state.accepts = true;
    } else {
      const std::uint32_t rule = number(attributes, "rule", parser().rules.size());
      const std::string lookahead = attributes["symbol"];
      if (lookahead == "$default")
        state.defaultRule = rule;
      else
        state.reductions.push_back({token(lookahead), rule});
    }
  }

  void checkAutomaton() {
    if (parser().states.empty())
      fail("the report has no automaton");
    for (const ParserDescription::State& state : parser().states)
      for (const ParserDescription::Transition& transition : state.transitions)
        if (transition.target >= parser().states.size())
          return fail("the report lacks state " + std::to_string(transition.target));
  }

  BisonGrammar result_;
  Section section_ = Section::None;
  std::vector<NamedRule> rules_;
  llvm::StringMap<std::uint32_t> symbols_;
  std::set<int> codes_;
  std::uint32_t firstNonterminal_ = mostSymbols;
  std::optional<Error> error_;
};

} // namespace

Result<BisonGrammar> readReport(std::string_view xml) {
  constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
  if (xml.starts_with(byteOrderMark))
    xml.remove_prefix(byteOrderMark.size());
  ReportReader reader;
  if (const Result<Done> read = readXml(xml, reader); !read)
    return read.error();
  return reader.take();
}

} // namespace emend::inline generate_impl
