// A pattern is parsed into a tree, and the tree is unfolded between pairs of states. Neither step
// recurses, so groups may nest to any depth.
#include "automata/Normalize.h"
#include "automata/SymbolSet.h"
#include "automata/Text.h"

#include <algorithm>

namespace emend {
namespace {

using NodeId = std::uint32_t;
constexpr std::uint32_t unbounded = UINT32_MAX;

struct Node {
  enum class Kind : std::uint8_t { Symbols, Sequence, Choice, Repeat };

  Kind kind = Kind::Sequence;
  std::vector<NodeId> children;
  SymbolSet symbols;
  std::uint32_t least = 0;
  std::uint32_t most = 0;
  /// At least the number of states and arcs that it unfolds into.
  std::uint64_t size = 0;
};

class Parser {
public:
  explicit Parser(WordView pattern) : cursor_{pattern}, groups_(1) {}

  /// The root is the last node.
  Result<std::vector<Node>> parse() {
    while (!cursor_.atEnd()) {
      const std::size_t begin = cursor_.position;
      if (const Result<Done> read = readOne(); !read)
        return read.error();
      if (!nodes_.empty() && nodes_.back().size > Nfa::largestSize)
        return PatternCursor::errorAt(begin, automatonTooLarge().message);
    }
    if (groups_.size() > 1)
      return PatternCursor::errorAt(groups_.back().begin, "'(' is not closed");
    closeGroup();
    if (nodes_.back().size > Nfa::largestSize)
      return automatonTooLarge();
    return std::move(nodes_);
  }

private:
  struct Group {
    std::size_t begin = 0;
    std::vector<NodeId> branches;
    std::vector<NodeId> terms;
  };

  Result<Done> readOne() {
    const std::size_t begin = cursor_.position;
    switch (cursor_.text[begin]) {
    case '(':
      if (!cursor_.skip(U"(?:") && cursor_.skip(U"(") && cursor_.sees(U"?"))
        return PatternCursor::errorAt(begin, "of the groups that start with '(?', only '(?:' is "
                                             "supported");
      groups_.push_back({begin});
      return Done{};
    case ')': {
      if (groups_.size() == 1)
        return PatternCursor::errorAt(begin, "')' closes nothing");
      ++cursor_.position;
      const NodeId group = closeGroup();
      groups_.back().terms.push_back(group);
      return Done{};
    }
    case '|':
      ++cursor_.position;
      closeBranch();
      return Done{};
    case '^':
    case '$':
      return readAnchor();
    case '*':
    case '+':
    case '?':
    case '{':
      return readRepeat();
    default:
      Result<SymbolSet> symbols = readSymbolSet(cursor_);
      if (!symbols)
        return symbols.error();
      if (const Result<Done> supported = checkSupported(begin); !supported)
        return supported.error();
      groups_.back().terms.push_back(add({Node::Kind::Symbols, {}, std::move(*symbols)}));
      return Done{};
    }
  }

  /// Refuses the set that was just read if other programs give it a meaning that this one lacks.
  /// Taking it for plain symbols would silently give another language.
  Result<Done> checkSupported(std::size_t begin) const {
    const WordView set = cursor_.text.substr(begin, cursor_.position - begin);
    if (set.size() == 2 && set[0] == '\\' && WordView(U"<>`'").find(set[1]) != WordView::npos)
      return PatternCursor::errorAt(begin, "the anchor " + utf8OfWord(set) +
                                               " is not supported; for the character itself, "
                                               "leave out the backslash");
    for (std::size_t at = 1; set[0] == '[' && at + 1 < set.size(); at += set[at] == '\\' ? 2 : 1) {
      const Symbol mark = set[at + 1];
      if (set[at] != '[' || (mark != '=' && mark != '.'))
        continue;
      // What it names may be a closing bracket, so its end may lie just past the set.
      if (cursor_.text.substr(begin + at + 2, set.size() - at).find(Word{mark, ']'}, 1) !=
          WordView::npos)
        return PatternCursor::errorAt(begin + at, mark == '='
                                                      ? "equivalence classes are not supported"
                                                      : "collating symbols are not supported");
    }
    return Done{};
  }

  /// A pattern matches from end to end anyway, so anchors at the ends say nothing.
  Result<Done> readAnchor() {
    const std::size_t begin = cursor_.position++;
    const bool atEdge = cursor_.text[begin] == '^' ? groups_.back().terms.empty()
                                                   : cursor_.atEnd() || cursor_.sees(U"|");
    if (groups_.size() > 1 || !atEdge)
      return PatternCursor::errorAt(begin, "an anchor may only stand at an end of the pattern");
    return Done{};
  }

  Result<Done> readRepeat() {
    const std::size_t begin = cursor_.position++;
    std::vector<NodeId>& terms = groups_.back().terms;
    if (terms.empty())
      return PatternCursor::errorAt(begin, "there is nothing to repeat");
    const Symbol sign = cursor_.text[begin];
    Node node{Node::Kind::Repeat, {terms.back()}, {}, sign == '+', sign == '?' ? 1 : unbounded};
    if (sign == '{') {
      const std::optional<std::uint32_t> least = readCount();
      const std::optional<std::uint32_t> most = cursor_.skip(U",") ? readCount() : least;
      if ((!least && !most) || !cursor_.skip(U"}"))
        return PatternCursor::errorAt(begin, "expected a count such as {2}, {2,} or {2,5}");
      node.least = least.value_or(0);
      node.most = most.value_or(unbounded);
      if (node.most < node.least)
        return PatternCursor::errorAt(begin, "the counts run backwards");
    }
    // A lazy repeat matches the same words.
    cursor_.skip(U"?");
    terms.back() = add(std::move(node));
    return Done{};
  }

  std::optional<std::uint32_t> readCount() {
    std::optional<std::uint32_t> count;
    while (!cursor_.atEnd() && SymbolRange{'0', '9'}.contains(cursor_.text[cursor_.position]))
      count = std::min<std::uint32_t>(
          count.value_or(0) * 10 + cursor_.text[cursor_.position++] - '0', Nfa::largestSize);
    return count;
  }

  void closeBranch() {
    Group& group = groups_.back();
    group.branches.push_back(add({Node::Kind::Sequence, std::exchange(group.terms, {})}));
  }

  NodeId closeGroup() {
    closeBranch();
    const NodeId choice = add({Node::Kind::Choice, std::move(groups_.back().branches)});
    groups_.pop_back();
    return choice;
  }

  NodeId add(Node node) {
    node.size = node.symbols.size() + node.children.empty();
    for (const NodeId child : node.children)
      node.size += nodes_[child].size + 1;
    if (node.kind == Node::Kind::Repeat)
      node.size = (node.size + 1) * (node.most == unbounded ? node.least + 1 : node.most) + 5;
    nodes_.push_back(std::move(node));
    return static_cast<NodeId>(nodes_.size() - 1);
  }

  PatternCursor cursor_;
  std::vector<Group> groups_;
  std::vector<Node> nodes_;
};

/// No node adds an arc into its source or out of its target, so siblings can share them.
class Unfolder {
public:
  explicit Unfolder(const std::vector<Node>& nodes) : nodes_(nodes) {}

  Nfa unfold() {
    const Nfa::State start = nfa_.addState();
    const Nfa::State end = nfa_.addState();
    nfa_.addStart(start);
    nfa_.addFinal(end);
    tasks_.push_back({static_cast<NodeId>(nodes_.size() - 1), start, end});
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      unfold(nodes_[task.node], task.source, task.target);
    }
    return std::move(nfa_);
  }

private:
  struct Task {
    NodeId node;
    Nfa::State source;
    Nfa::State target;
  };

  void unfold(const Node& node, Nfa::State source, Nfa::State target) {
    switch (node.kind) {
    case Node::Kind::Symbols:
      for (const SymbolRange range : node.symbols)
        nfa_.addArc(source, range, target);
      break;
    case Node::Kind::Choice:
      for (const NodeId child : node.children)
        tasks_.push_back({child, source, target});
      break;
    case Node::Kind::Sequence:
      if (node.children.empty())
        return nfa_.addEmptyArc(source, target);
      for (std::size_t index = 0; index + 1 < node.children.size(); ++index)
        source = chain(node.children[index], source);
      tasks_.push_back({node.children.back(), source, target});
      break;
    case Node::Kind::Repeat:
      unfoldRepeat(node, source, target);
    }
  }

  void unfoldRepeat(const Node& node, Nfa::State source, Nfa::State target) {
    const NodeId body = node.children[0];
    if (node.most != unbounded) {
      for (std::uint32_t count = 0; count < node.most; ++count) {
        if (count >= node.least)
          nfa_.addEmptyArc(source, target);
        source = chain(body, source);
      }
      return nfa_.addEmptyArc(source, target);
    }
    for (std::uint32_t count = 1; count < node.least; ++count)
      source = chain(body, source);
    const Nfa::State head = nfa_.addState();
    const Nfa::State tail = chain(body, head);
    nfa_.addEmptyArc(source, head);
    nfa_.addEmptyArc(tail, head);
    nfa_.addEmptyArc(node.least == 0 ? head : tail, target);
  }

  /// Returns the new state that `node` leads to.
  Nfa::State chain(NodeId node, Nfa::State source) {
    const Nfa::State target = nfa_.addState();
    tasks_.push_back({node, source, target});
    return target;
  }

  const std::vector<Node>& nodes_;
  std::vector<Task> tasks_;
  Nfa nfa_;
};

} // namespace

Result<Nfa> parseRegex(std::string_view pattern) {
  if (pattern.size() > Nfa::largestSize)
    return automatonTooLarge();
  const Word symbols = wordOfUtf8(pattern);
  if (utf8OfWord(symbols) != pattern)
    return PatternCursor::errorAt(symbols.find(U'\uFFFD'), "the pattern is not valid UTF-8");
  const Result<std::vector<Node>> nodes = Parser(symbols).parse();
  if (!nodes)
    return nodes.error();
  return Unfolder(*nodes).unfold();
}

} // namespace emend
