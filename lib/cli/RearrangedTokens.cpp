#include "cli/RearrangedTokens.h"

#include "diagnostics/JsonObject.h"
#include "emend/regular/Rearrangement.h"
#include "support/Escape.h"

#include <algorithm>

namespace emend::cli {
namespace {

class ParserPrefix : public SentencePrefix {
public:
  explicit ParserPrefix(const Grammar& grammar) : prefixes_(1, Recognizer(grammar)) {}

  bool push(Symbol symbol) override {
    const auto kind = static_cast<TokenKind>(symbol);
    if (!prefixes_[length_].allows(kind))
      return false;
    if (++length_ == prefixes_.size())
      prefixes_.push_back(prefixes_.back());
    prefixes_[length_] = prefixes_[length_ - 1];
    return prefixes_[length_].push(kind);
  }
  void pop() override { --length_; }
  bool isSentence() const override { return prefixes_[length_].allows(endToken); }

private:
  /// By length. Those past the current one are kept for their memory.
  std::vector<Recognizer> prefixes_;
  std::size_t length_ = 0;
};

/// The tokens from `index` to `index + length` of the input or, for an insertion, none.
struct Change {
  std::string operation;
  std::size_t index = 0;
  std::size_t length = 0;
  /// Where they stand in the sentence.
  std::optional<std::size_t> to;
  std::string message;
};

class Report {
public:
  Report(const Grammar& grammar, std::span<const std::string> names, const Rearrangement& sentence)
      : cost_(sentence.cost) {
    for (const Symbol symbol : sentence.word)
      tokens_.push_back(grammar.token(static_cast<TokenKind>(symbol)).name);
    std::vector<bool> used(names.size());
    std::size_t written = 0;
    std::size_t kept = 0;
    for (const Phrase& phrase : sentence.phrases) {
      insertUpTo(written, phrase.to, kept);
      written += phrase.length;
      std::fill_n(used.begin() + static_cast<std::ptrdiff_t>(phrase.from), phrase.length, true);
      if (phrase.moved)
        changes_.push_back({"move", phrase.from, phrase.length, phrase.to,
                            "move " + joined(names.subspan(phrase.from, phrase.length)) + " from " +
                                std::to_string(phrase.from + 1) + " to " +
                                std::to_string(phrase.to + 1)});
      else
        kept = phrase.from + phrase.length;
    }
    insertUpTo(written, tokens_.size(), kept);
    for (std::size_t index = 0; index < names.size(); ++index)
      if (!used[index])
        changes_.push_back({"delete", index, 1, std::nullopt,
                            "delete " + names[index] + " at " + std::to_string(index + 1)});
    std::stable_sort(changes_.begin(), changes_.end(),
                     [](const Change& a, const Change& b) { return a.index < b.index; });
  }

  std::string text(std::size_t lowerBound) const {
    std::string text = joined(tokens_);
    if (cost_ > 0)
      text += (text.empty() ? "# cost " : "  # cost ") + std::to_string(cost_);
    if (lowerBound < cost_)
      text += ", not proven minimal (at least " + std::to_string(lowerBound) + ')';
    for (const Change& change : changes_)
      text += (&change == changes_.data() ? ": " : "; ") + change.message;
    return escapeForTerminal(text) + '\n';
  }

  JsonObject json(std::size_t lowerBound) const {
    std::string edits;
    for (const Change& change : changes_) {
      JsonObject edit;
      edit.text("op", change.operation)
          .number("index", change.index)
          .number("length", change.length);
      if (change.to)
        edit.number("to", *change.to);
      edit.text("message", change.message).appendTo(edits);
    }
    JsonObject object;
    object.number("cost", cost_).number("lower_bound", lowerBound);
    return object.texts("tokens", tokens_).array("edits", edits);
  }

private:
  static std::string joined(std::span<const std::string> names) {
    std::string text;
    for (const std::string& name : names)
      text += (text.empty() ? "" : " ") + name;
    return text;
  }

  void insertUpTo(std::size_t& written, std::size_t end, std::size_t index) {
    for (; written < end; ++written)
      changes_.push_back({"insert", index, 0, written,
                          "insert " + tokens_[written] + " at " + std::to_string(index + 1)});
  }

  std::size_t cost_;
  std::vector<std::string> tokens_;
  std::vector<Change> changes_;
};

Result<NearestSentences> sentencesFor(const Grammar& grammar, Repairer& repairer,
                                      const RearrangeRequest& request) {
  Word input;
  for (const Token& token : request.input.tokens)
    input += Symbol{token.kind};
  SentenceOptions options{
      {}, std::min<std::uint64_t>(request.alternatives, SIZE_MAX - 1) + 1, request.budget};
  for (std::size_t kind = 0; kind < grammar.tokenCount(); ++kind)
    if (grammar.token(static_cast<TokenKind>(kind)).insertable)
      options.insertable += static_cast<Symbol>(kind);
  ParserPrefix prefix(grammar);
  Result<NearestSentences> found = nearestSentences(input, prefix, options);
  if (!found || !found->sentences.empty())
    return found;

  const Result<Repair> repair = repairer.repair(request.input);
  if (!repair)
    return repair.error();
  const std::vector<TokenKind> kinds = applyEdits(request.input, repair->edits);
  Result<Rearrangement> standIn = rearrangement(input, Word(kinds.begin(), kinds.end()));
  if (!standIn)
    return standIn.error();
  found->sentences.push_back(std::move(*standIn));
  return found;
}

} // namespace

Result<bool> rearrangeTokens(const Grammar& grammar, Repairer& repairer,
                             const RearrangeRequest& request, std::string& output) {
  const Result<NearestSentences> found = sentencesFor(grammar, repairer, request);
  if (!found)
    return found.error();
  JsonObject nearest;
  std::string others;
  output.clear();
  for (const Rearrangement& sentence : found->sentences) {
    const Report report(grammar, request.names, sentence);
    const std::size_t bound = std::min(sentence.cost, found->lowerBound);
    const bool isNearest = &sentence == found->sentences.data();
    if (!request.asJson)
      output += (isNearest ? "" : "# or ") + report.text(bound);
    else if (isNearest)
      nearest = report.json(bound);
    else
      report.json(bound).appendTo(others);
  }
  if (request.alternatives > 0)
    nearest.array("alternatives", others);
  if (request.asJson)
    output = nearest.json() + '\n';
  return found->sentences[0].cost == 0;
}

} // namespace emend::cli
