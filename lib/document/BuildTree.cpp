// A tree is built from the repaired text, which is lexed anew, so that it holds the tokens that the
// language's own lexer would give a parser. Their ranges are then taken back to the original text.
// A token that a fix wrote is marked, and a token of the original that a fix removed is attached to
// the lowest node that holds both its neighbours.
#include "document/CheckedText.h"
#include "document/Derivation.h"
#include "document/FixedText.h"
#include "document/TreeData.h"
#include "support/Characters.h"

namespace emend::inline document_impl {
namespace {

using Index = Derivation::Index;
constexpr Index none = Derivation::none;

Result<std::vector<std::string_view>> ruleNamesOf(const Tables& tables) {
  std::vector<std::string_view> names;
  for (std::string_view rest = tables.nonterminalNames; rest.find('\n') != rest.npos;) {
    names.push_back(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(names.back().size() + 1);
  }
  if (names.size() != tables.nonterminalCount)
    return Error{"the tables lack the names of the rules, which a tree needs; generate them again "
                 "with this release"};
  return names;
}

/// Hands `take` the tokens of each text that the language parses alone, and where that text starts.
template <typename Take>
Result<Done> lexSentences(const Language& language, std::string_view text, Take take) {
  const bool isLineByLine = LanguageAccess::parts(language).isLineByLine;
  std::size_t begin = 0;
  do {
    const std::size_t end = isLineByLine ? endOfLine(text, begin) : text.size();
    const std::string part(text.substr(begin, end - begin));
    Input input = lexText(language, part).input;
    if (!isLineByLine || !input.tokens.empty())
      if (Result<Done> taken = take(std::move(input), static_cast<std::uint32_t>(begin)); !taken)
        return taken;
    begin = afterLineEnd(text, end);
  } while (begin < text.size());
  return Done{};
}

class TreeBuilder {
public:
  TreeBuilder(const CheckedText& checked, const TreeOptions& options,
              std::vector<std::string_view> ruleNames)
      : checked_(checked), options_(options),
        fixed_(checked.text, checked.diagnostics, [](const Diagnostic&) { return true; }),
        tree_{checked.language.grammar(), std::move(ruleNames), std::string(checked.text)} {}

  Result<SyntaxTree> build() && {
    const bool isLineByLine = LanguageAccess::parts(checked_.language).isLineByLine;
    if (isLineByLine)
      tree_.ruleNames[0] = "$lines";
    Derivation derivation(tree_.grammar, tree_.ruleNames, !options_.skipChains);
    std::vector<Index> roots;
    const auto parse = [&](Input input, std::uint32_t offset) -> Result<Done> {
      const Result<std::vector<Leaf>> sentence =
          readSentence(checked_.repairer.tokens().repairer(), std::move(input));
      if (!sentence)
        return sentence.error();
      const std::size_t first = leaves_.size();
      for (const auto& [kind, type, range] : *sentence)
        leaves_.push_back({kind, type, {range.begin + offset, range.end + offset}});
      roots.push_back(derivation.addSentence(leaves_, first));
      return Done{};
    };
    if (const Result<Done> parsed = lexSentences(checked_.language, fixed_.text(), parse); !parsed)
      return parsed.error();
    if (!fixed_.changes().empty()) {
      moveLeavesToOriginal();
      findRemovedTokens();
    }
    writeNodes(derivation, isLineByLine ? derivation.addRule(0, roots) : roots.front());
    return TreeAccess::make(std::move(tree_));
  }

private:
  void moveLeavesToOriginal() {
    std::uint32_t least = 0;
    for (std::size_t index = 0; index < leaves_.size(); ++index) {
      Leaf& leaf = leaves_[index];
      const TextRange repaired = leaf.range;
      leaf.range = fixed_.toOriginal(repaired);
      const FixedText::Change* change = fixed_.changeIn(repaired);
      if (change != nullptr && leaf.type == NodeType::Token) {
        const bool isNew =
            change->after.begin <= repaired.begin && repaired.end <= change->after.end;
        // Of several tokens that a mend writes, the first stands for the old text.
        const bool standsForOld =
            change->isMend && std::max(least, leaf.range.begin) < leaf.range.end;
        leaf.type = isNew && !standsForOld ? NodeType::MadeUpToken : NodeType::MendedToken;
        repairedTexts_[index] = fixed_.text().substr(repaired.begin, repaired.end - repaired.begin);
      }
      if (leaf.type == NodeType::MadeUpToken)
        leaf.range.begin = leaf.range.end;
      leaf.range = {std::max(least, leaf.range.begin), std::max(least, leaf.range.end)};
      least = leaf.range.end;
    }
  }

  /// Finds the tokens of the original that a fix touches and that no leaf stands for.
  void findRemovedTokens() {
    std::span<const FixedText::Change> changes = fixed_.changes();
    std::size_t leaf = 0;
    std::ignore =
        lexSentences(checked_.language, checked_.text, [&](const Input& input, auto offset) {
          for (const Token& token : input.tokens) {
            const TextRange range{token.begin + offset, token.end + offset};
            while (!changes.empty() && changes.front().before.end <= range.begin)
              changes = changes.subspan(1);
            while (leaf < leaves_.size() && leaves_[leaf].range.end <= range.begin)
              ++leaf;
            if (!changes.empty() && changes.front().before.begin < range.end &&
                range.begin < range.end &&
                (leaf == leaves_.size() || leaves_[leaf].range.begin >= range.end))
              removed_.emplace_back(leaf, Leaf{token.kind, NodeType::DeletedToken, range});
          }
          return Result(Done{});
        });
  }

  void writeNodes(const Derivation& derivation, Index root) {
    const auto size = static_cast<std::uint32_t>(tree_.text.size());
    tree_.nodes.push_back({static_cast<std::uint16_t>(derivation[root].rule)});
    // For each rule that is open, its next child.
    std::vector<Index> pending{derivation[root].firstChild};
    while (pending.size() > 1 || pending.back() != none) {
      if (pending.back() == none) {
        pending.pop_back();
        closeRule();
        continue;
      }
      const Derivation::Node* node = &derivation[pending.back()];
      pending.back() = node->nextSibling;
      while (options_.skipChains && node->firstChild != none &&
             node->firstChild == node->lastChild && derivation[node->firstChild].rule != none)
        node = &derivation[node->firstChild];
      if (node->firstLeaf != none) {
        writeDeletedBefore(node->firstLeaf);
        reached_ = leaves_[node->firstLeaf].range.begin;
      }
      if (node->rule == none) {
        writeLeaf(nextLeaf_++);
      } else {
        open_ = write(static_cast<std::uint16_t>(node->rule), NodeType::Rule, {reached_, reached_});
        pending.push_back(node->firstChild);
      }
    }
    writeDeletedBefore(leaves_.size());
    reached_ = size;
    closeRule();
  }

  std::uint32_t write(std::uint16_t symbol, NodeType type, TextRange range) {
    const auto index = static_cast<std::uint32_t>(tree_.nodes.size());
    tree_.nodes.push_back({symbol, type, range, open_, index + 1});
    reached_ = range.end;
    return index;
  }

  void closeRule() {
    TreeData::Node& rule = tree_.nodes[open_];
    rule.range.end = reached_;
    rule.end = static_cast<std::uint32_t>(tree_.nodes.size());
    open_ = rule.parent;
  }

  void writeLeaf(std::size_t index) {
    const auto& [kind, type, range] = leaves_[index];
    const std::uint32_t node = write(kind, type, range);
    if (type == NodeType::MadeUpToken || type == NodeType::MendedToken)
      tree_.repairedTexts[node] =
          repairedTexts_.try_emplace(index, tree_.grammar.token(kind).spelling).first->second;
  }

  void writeDeletedBefore(std::size_t leaf) {
    for (;; writeLeaf(nextLeaf_++)) {
      for (; nextRemoved_ < removed_.size() && removed_[nextRemoved_].first <= nextLeaf_;
           ++nextRemoved_) {
        const auto& [kind, type, range] = removed_[nextRemoved_].second;
        write(kind, type, range);
      }
      if (nextLeaf_ == leaf)
        return;
    }
  }

  const CheckedText& checked_;
  TreeOptions options_;
  FixedText fixed_;
  TreeData tree_;
  std::vector<Leaf> leaves_;
  /// By leaf.
  std::map<std::size_t, std::string> repairedTexts_;
  /// Each with the index of the leaf that follows it.
  std::vector<std::pair<std::size_t, Leaf>> removed_;

  // How far the nodes are written: the leaves, the innermost open rule and the offset.
  std::size_t nextLeaf_ = 0;
  std::size_t nextRemoved_ = 0;
  std::uint32_t open_ = 0;
  std::uint32_t reached_ = 0;
};

} // namespace

Result<SyntaxTree> buildTree(const CheckedText& checked, const TreeOptions& options) {
  Result<std::vector<std::string_view>> names =
      ruleNamesOf(GrammarAccess::tables(checked.language.grammar()));
  if (!names)
    return names.error();
  return TreeBuilder(checked, options, *std::move(names)).build();
}

} // namespace emend::inline document_impl
