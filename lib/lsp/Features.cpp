#include "lsp/Features.h"

#include "document/CheckedText.h"
#include "lsp/Folding.h"

namespace emend::lsp {
namespace {

/// A selection may hold any number of errors, and a menu cannot.
constexpr std::size_t mostQuickFixes = 50;
/// Finding the rivals of an error takes several checks of the file.
constexpr std::size_t mostErrorsWithRivals = 3;
/// Selection ranges nest in the answer, and JSON readers recurse on that.
constexpr std::size_t mostSelections = 64;

LspPosition positionFrom(const Json& position) {
  const auto number = [&](const char* name) {
    const Json& value = field(position, {name});
    if (!value.is_number())
      throw Refusal{ErrorCode::InvalidParams, "a position has a line and a character"};
    return static_cast<std::uint32_t>(std::clamp<double>(value.get<double>(), 0, UINT32_MAX));
  };
  return {number("line"), number("character")};
}

Json toJson(const Buffer& buffer, TextRange range) {
  Json json;
  for (const auto& [name, offset] : {std::pair("start", range.begin), {"end", range.end}}) {
    const LspPosition position = buffer.positionOf(offset);
    json[name]["line"] = position.line;
    json[name]["character"] = position.character;
  }
  return json;
}

Json toJson(const Buffer& buffer, const TextEdit& edit) {
  return {{"range", toJson(buffer, edit.range)}, {"newText", edit.text}};
}

Json toJson(const Terms& terms, const OpenFile& file, const Diagnostic& diagnostic) {
  Json json{{"range", toJson(file.buffer, diagnostic.range)}, {"source", terms.source}};
  json["severity"] = diagnostic.severity == Severity::Error     ? 1
                     : diagnostic.severity == Severity::Warning ? 2
                                                                : 3;
  if (!diagnostic.code.empty())
    json["code"] = diagnostic.code;
  std::string message = diagnostic.message;
  for (const Note& note : diagnostic.notes) {
    if (!terms.takesRelatedInformation) {
      message += "\nnote: " + note.message;
      if (note.range)
        message += " (line " + std::to_string(file.buffer.lineOf(note.range->begin) + 1) + ")";
      continue;
    }
    Json& related = json["relatedInformation"].emplace_back();
    related["location"]["uri"] = file.uri;
    related["location"]["range"] = toJson(file.buffer, note.range.value_or(diagnostic.range));
    related["message"] = note.message;
  }
  json["message"] = std::move(message);
  return json;
}

CheckedText checkedText(const Question& question) {
  const Analysis& analysis = question.analysis;
  return {analysis.language, question.file.buffer.text(), analysis.diagnostics,
          *orRefuse(analysis.repairer())};
}

const SyntaxTree& treeOf(const Question& question) {
  std::optional<SyntaxTree>& tree = question.file.tree;
  if (!tree)
    tree = orRefuse(buildTree(checkedText(question), {.skipChains = true}));
  return *tree;
}

/// What a menu calls the fixes: "Insert ';' after 'x'" for "missing ';' after 'x'".
std::string titleOf(std::span<const Diagnostic> diagnostics) {
  static constexpr std::pair<std::string_view, std::string_view> verbs[] = {
      {"missing ", "insert "}, {"unexpected ", "delete "}, {"expected ", "write "}, {"", "fix: "}};
  std::string title;
  for (const Diagnostic& diagnostic : diagnostics) {
    const auto& [state, verb] = *std::find_if(std::begin(verbs), std::end(verbs), [&](auto one) {
      return diagnostic.message.starts_with(one.first);
    });
    title.append(title.empty() ? "" : ", and ")
        .append(verb)
        .append(diagnostic.message, state.size());
  }
  title[0] = static_cast<char>(title[0] - 'a' + 'A');
  return title;
}

Json actionOf(const Question& question, const std::string& title, const char* kind,
              std::span<const Diagnostic> diagnostics) {
  const OpenFile& file = question.file;
  Json edits = Json::array();
  for (const Diagnostic& diagnostic : diagnostics)
    if (diagnostic.fix)
      edits.push_back(toJson(file.buffer, *diagnostic.fix));
  Json action{{"title", title}, {"kind", kind}};
  if (question.terms.takesVersionedEdits) {
    Json& change = action["edit"]["documentChanges"].emplace_back();
    change["textDocument"] = {{"uri", file.uri}, {"version", file.version}};
    change["edits"] = std::move(edits);
  } else {
    action["edit"]["changes"][file.uri] = std::move(edits);
  }
  return action;
}

/// Whether the client asks for actions of this kind. "source" stands for "source.fixAll" too.
bool wants(const Question& question, const std::string& kind) {
  const Json& only = field(question.params, {"context", "only"});
  return !only.is_array() || only.empty() ||
         std::any_of(only.begin(), only.end(), [&](const Json& asked) {
           const std::string& name = textOf(asked, "a kind of action");
           return name.empty() || (kind + '.').starts_with(name + '.');
         });
}

/// A missing token has no width, so the fixes are offered anywhere on the lines of the error.
void addQuickFixes(const Question& question, Json& actions) {
  const Buffer& buffer = question.file.buffer;
  const LspRange asked = rangeFrom(field(question.params, {"range"}));
  const auto isAsked = [&](const Diagnostic& diagnostic) {
    return diagnostic.fix && actions.size() < mostQuickFixes &&
           buffer.lineOf(diagnostic.range.begin) <= asked.end.line &&
           buffer.lineOf(diagnostic.range.end) >= asked.start.line;
  };
  const auto offer = [&](const Diagnostic& error, std::span<const Diagnostic> fixes) {
    std::string title = titleOf(fixes);
    if (const std::uint32_t line = buffer.lineOf(fixes.front().range.begin);
        line != buffer.lineOf(error.range.begin))
      title += " on line " + std::to_string(line + 1);
    actions.push_back(actionOf(question, title, "quickfix", fixes));
    actions.back()["diagnostics"].push_back(toJson(question.terms, question.file, error));
    if (&error == fixes.data())
      actions.back()["isPreferred"] = true;
  };
  const std::vector<Diagnostic>& errors = question.analysis.diagnostics;
  std::map<std::uint32_t, std::size_t> doubtfulByLine;
  for (std::size_t index = 0; index < errors.size(); ++index) {
    if (!isAsked(errors[index]))
      continue;
    offer(errors[index], {&errors[index], 1});
    if (errors[index].doubtful && doubtfulByLine.size() < mostErrorsWithRivals)
      doubtfulByLine.emplace(buffer.lineOf(errors[index].range.begin), index);
  }
  for (const auto& [line, index] : doubtfulByLine)
    for (const std::vector<Diagnostic>& rival : findRivals(checkedText(question), index))
      offer(errors[index], rival);
  for (const Diagnostic& other : question.analysis.others)
    if (isAsked(other))
      offer(other, {&other, 1});
}

} // namespace

LspRange rangeFrom(const Json& range) {
  return {positionFrom(field(range, {"start"})), positionFrom(field(range, {"end"}))};
}

Json diagnosticsOf(const Terms& terms, const OpenFile& file) {
  Json all = Json::array();
  if (!file.analysis)
    return all;
  const Result<Analysis>& analysis = *file.analysis;
  if (!analysis) {
    all.push_back(toJson(terms, file, {.message = "not checked: " + analysis.error().message}));
    return all;
  }
  for (const std::vector<Diagnostic>* some : {&analysis->diagnostics, &analysis->others})
    for (const Diagnostic& diagnostic : *some)
      all.push_back(toJson(terms, file, diagnostic));
  return all;
}

Json codeActions(const Question& question) {
  Json actions = Json::array();
  if (wants(question, "quickfix"))
    addQuickFixes(question, actions);
  const std::vector<Diagnostic>& sure = question.analysis.sure;
  if (!sure.empty() && wants(question, "source.fixAll"))
    actions.push_back(actionOf(question,
                               "Make all sure fixes (" + std::to_string(sure.size()) + ")",
                               "source.fixAll", sure));
  return actions;
}

Json completion(const Question& question) {
  constexpr int keywordKind = 14;
  const Buffer& buffer = question.file.buffer;
  const std::uint32_t offset = buffer.offsetOf(positionFrom(field(question.params, {"position"})));
  const Completions found = orRefuse(completeAt(checkedText(question), offset));
  Json items = Json::array();
  for (const std::string& keyword : found.keywords)
    items.push_back({{"label", keyword},
                     {"kind", keywordKind},
                     {"textEdit", toJson(buffer, TextEdit{found.typed, keyword})}});
  return items;
}

Json foldingRanges(const Question& question) {
  Json ranges = Json::array();
  for (const Fold& fold : findFolds(treeOf(question), question.file.buffer))
    ranges.push_back({{"startLine", fold.firstLine}, {"endLine", fold.lastLine}});
  return ranges;
}

Json selectionRanges(const Question& question) {
  const Json& positions = field(question.params, {"positions"});
  if (!positions.is_array())
    throw Refusal{ErrorCode::InvalidParams, "positions must be an array"};
  const Buffer& buffer = question.file.buffer;
  const SyntaxTree& tree = treeOf(question);
  Json selections = Json::array();
  for (const Json& position : positions) {
    // A cursor just after a token, with no token after it, belongs to that token.
    const std::uint32_t offset = buffer.offsetOf(positionFrom(position));
    std::optional<SyntaxNode> node = tree.nodeAt(offset);
    if (node->type() == NodeType::Rule && offset > 0)
      node = tree.nodeAt(offset - 1);
    Json* selection = &selections.emplace_back();
    (*selection)["range"] = toJson(buffer, node->range());
    TextRange last = node->range();
    for (std::size_t count = 1; count < mostSelections && (node = node->parent());) {
      if (std::exchange(last, node->range()) == node->range())
        continue;
      selection = &(*selection)["parent"];
      (*selection)["range"] = toJson(buffer, last);
      ++count;
    }
  }
  return selections;
}

} // namespace emend::lsp
