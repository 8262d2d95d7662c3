#include "generate/flex/Preprocessor.h"

#include "generate/flex/CExpression.h"

#include <algorithm>
#include <utility>

namespace emend::flex {
namespace {

constexpr std::size_t deepestMacro = 64;
constexpr std::size_t deepestInclude = 4;

void append(std::vector<CToken>& tokens, CTokens more) {
  tokens.insert(tokens.end(), more.begin(), more.end());
}

CToken stringOf(CTokens tokens) {
  CToken string{CToken::Kind::String};
  for (const CToken& token : tokens)
    string.text += (token.followsSpace && !string.text.empty() ? " " : "") + token.text;
  return string;
}

/// Joins the last token and the first of `more`, as ## does.
void paste(std::vector<CToken>& tokens, CTokens more) {
  if (tokens.empty() || more.empty() || more.front().kind == CToken::Kind::String)
    return append(tokens, more);
  const std::string joined = tokens.back().text + more.front().text;
  tokens.pop_back();
  append(tokens, splitC(joined));
  append(tokens, more.subspan(1));
}

} // namespace

std::vector<CToken> Preprocessor::run(std::string_view text) {
  const std::vector<CToken> tokens = splitC(text);
  const auto isDirective = [](const CToken& token) { return token.startsLine && token.is("#"); };
  std::vector<CToken> output;
  for (auto at = tokens.begin(); at != tokens.end();) {
    const auto begin = at;
    if (isDirective(*begin)) {
      at = std::find_if(at + 1, tokens.end(), [](const CToken& token) { return token.startsLine; });
      obey({begin + 1, at}, output);
    } else {
      at = std::find_if(at, tokens.end(), isDirective);
      if (branches_.empty() || branches_.back().isActive)
        append(output, expand({begin, at}, 0));
    }
  }
  return output;
}

void Preprocessor::freezeMacros() {
  for (auto& [name, macro] : macros_)
    macro.isFrozen = true;
}

void Preprocessor::obey(CTokens directive, std::vector<CToken>& output) {
  if (directive.empty())
    return;
  const std::string& name = directive.front().text;
  const CTokens words = directive.subspan(1);
  const std::string subject = words.empty() ? "" : words.front().text;
  const bool isActive = branches_.empty() || branches_.back().isActive;
  if (name == "if" || name == "ifdef" || name == "ifndef") {
    const bool isTrue =
        isActive && (name == "if" ? holds(words) : isDefined(subject) == (name == "ifdef"));
    branches_.push_back({isTrue, isTrue || !isActive});
  } else if ((name == "elif" || name == "else") && !branches_.empty()) {
    Branch& branch = branches_.back();
    branch.isActive = !branch.wasTaken && (name == "else" || holds(words));
    branch.wasTaken |= branch.isActive;
  } else if (name == "endif" && !branches_.empty()) {
    branches_.pop_back();
  } else if (!isActive || words.empty() || (isDefined(subject) && macros_[subject].isFrozen)) {
    return;
  } else if (name == "define" && !isReserved_(subject)) {
    define(words);
  } else if (name == "undef") {
    macros_.erase(subject);
  } else if (name == "include" && words.front().kind == CToken::Kind::String &&
             includeDepth_ < deepestInclude) {
    std::vector<Branch> outer = std::exchange(branches_, {});
    ++includeDepth_;
    append(output, run(findHeader_(subject).value_or("")));
    --includeDepth_;
    branches_ = std::move(outer);
  }
}

void Preprocessor::define(CTokens words) {
  Macro macro;
  std::size_t body = 1;
  if (words.size() > 1 && words[1].is("(") && !words[1].followsSpace) {
    macro.parameters.emplace();
    for (const CTokens parameter : splitAtCommas(inside(words, 1)))
      macro.parameters->push_back(parameter.empty() || parameter[0].is("...") ? "__VA_ARGS__"
                                                                              : parameter[0].text);
    body = std::min(closerOf(words, 1) + 1, words.size());
  }
  append(macro.body, words.subspan(body));
  macros_[words.front().text] = std::move(macro);
}

bool Preprocessor::holds(CTokens condition) {
  std::vector<CToken> tokens;
  for (std::size_t at = 0; at < condition.size(); ++at) {
    const bool hasParentheses = at + 1 < condition.size() && condition[at + 1].is("(");
    const std::size_t name = at + 1 + hasParentheses;
    if (condition[at].is("defined") && name < condition.size()) {
      tokens.push_back({CToken::Kind::Number, "0", isDefined(condition[name].text)});
      at = name + hasParentheses;
    } else {
      tokens.push_back(condition[at]);
    }
  }
  return constantOf(parseExpression(expand(tokens, 0)), [](const std::string&) {
           return 0;
         }).value_or(0) != 0;
}

std::vector<CToken> Preprocessor::expand(CTokens tokens, std::size_t depth) {
  std::vector<CToken> output;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    CToken token = tokens[at];
    const std::size_t outer = expanding_.size();
    output.push_back(token);
    // What a macro gives may end in the name of one whose arguments follow here.
    for (bool isFirst = true; !output.empty() && output.back().isName(); isFirst = false) {
      token = output.back();
      const auto macro = macros_.find(token.text);
      if (macro == macros_.end() || depth > deepestMacro || budget_ == 0 ||
          std::count(expanding_.begin(), expanding_.end(), token.text) > 0)
        break;
      const bool isCall = macro->second.parameters.has_value();
      if (isCall ? at + 1 >= tokens.size() || !tokens[at + 1].is("(") : !isFirst)
        break;
      const std::vector<CToken> body =
          substitute(macro->second, isCall ? inside(tokens, at + 1) : CTokens(), depth);
      at = isCall ? closerOf(tokens, at + 1) : at;
      budget_ -= std::min(budget_, body.size() + 1);
      expanding_.push_back(token.text);
      output.pop_back();
      append(output, expand(body, depth + 1));
    }
    expanding_.resize(outer);
  }
  return output;
}

std::vector<CToken> Preprocessor::substitute(const Macro& macro, CTokens arguments,
                                             std::size_t depth) {
  const std::vector<std::string> names = macro.parameters.value_or(std::vector<std::string>());
  const std::vector<CTokens> parts = splitAtCommas(arguments);
  // The last parameter takes all that is left.
  const auto argumentFor = [&](const CToken& token) -> std::optional<CTokens> {
    const std::size_t index = std::find(names.begin(), names.end(), token.text) - names.begin();
    if (!token.isName() || index == names.size())
      return std::nullopt;
    if (index >= parts.size())
      return CTokens();
    return index + 1 < names.size() ? parts[index]
                                    : arguments.subspan(parts[index].data() - arguments.data());
  };
  std::vector<CToken> result;
  const CTokens body = macro.body;
  for (std::size_t at = 0; at < body.size() && result.size() <= budget_; ++at) {
    const bool hasNext = at + 1 < body.size();
    const std::optional<CTokens> argument = argumentFor(body[at]);
    if (hasNext && body[at].is("#") && argumentFor(body[at + 1])) {
      result.push_back(stringOf(argumentFor(body[++at]).value_or(CTokens())));
    } else if (hasNext && body[at].is("##")) {
      ++at;
      paste(result, argumentFor(body[at]).value_or(body.subspan(at, 1)));
    } else if (!argument) {
      result.push_back(body[at]);
    } else if (hasNext && body[at + 1].is("##")) {
      append(result, *argument);
    } else {
      append(result, expand(*argument, depth + 1));
    }
  }
  return result;
}

} // namespace emend::flex
