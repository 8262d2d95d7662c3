// Turns actions into instructions, and keeps only what bears on the tokens. Most of an action
// builds a value or counts lines. If that were kept, the lexer's state after an edit would never
// again equal the state without it, and every candidate repair would be read to the end of the
// file.
//
// A variable matters once an instruction reads it, and that makes its assignments matter, which
// read other variables. So the code is emitted again and again until nothing new matters.
#include "generate/flex/Emit.h"

#include <algorithm>
#include <utility>

namespace emend::flex {
namespace {

using Kind = CNode::Kind;

Op opOf(const CNode& node) {
  return static_cast<Op>(node.number);
}

bool givesValue(Op op) {
  return op <= Op::LoadLocal || (op >= Op::ListSize && op <= Op::ListGet);
}

bool isOnList(Op op) {
  return op >= Op::ListSize && op <= Op::ListClear;
}

/// True if a statement reports an error whichever way it goes.
bool fails(const CNode& node) {
  if (node.kind == Kind::Instruction)
    return opOf(node) == Op::Fail;
  return node.kind == Kind::Block && std::any_of(node.parts.begin(), node.parts.end(), fails);
}

/// Which jumps leave the statement in question, and so count as something that it does.
struct Jumps {
  bool breaks = true;
  bool continues = true;
  bool returns = true;
};

class Emitter {
public:
  Emitter(const ResolvedActions& resolved, StoredLexer& lexer)
      : resolved_(resolved), lexer_(lexer) {}

  std::vector<std::uint32_t> emitAll() {
    std::vector<std::uint32_t> entries;
    for (std::size_t known = 0; known != knowledge();) {
      known = knowledge();
      for (const auto& [name, function] : resolved_.functions)
        if (matters(function.body, {false, false, false}))
          effectful_.insert(name);
      entries = emitOnce();
    }
    lexer_.keptCount = static_cast<std::uint32_t>(kept_.size());
    lexer_.localCount = static_cast<std::uint32_t>(locals_.size());
    lexer_.listCount = static_cast<std::uint32_t>(lists_.size());
    return entries;
  }

private:
  using Indices = std::map<std::string, std::int32_t>;
  /// The jumps that wait for a place to be known.
  using Pending = std::vector<std::size_t>;
  struct Case {
    const CNode* label;
    std::size_t place;
  };

  std::size_t knowledge() const {
    return kept_.size() + locals_.size() + lists_.size() + effectful_.size() + valued_.size();
  }

  std::vector<std::uint32_t> emitOnce() {
    lexer_.code.clear();
    lexer_.strings.clear();
    std::vector<std::uint32_t> entries;
    for (const CNode& action : resolved_.actions) {
      entries.push_back(static_cast<std::uint32_t>(here()));
      for (const auto& [name, initial] : resolved_.kept) {
        if (entries.size() == 1 && kept_.contains(name)) {
          value(initial);
          store(name);
        }
      }
      body(action, nullptr);
      add(Op::Finish);
    }
    std::map<std::string, std::size_t> starts;
    // A function adds the calls that it makes.
    while (!calls_.empty()) {
      const auto [name, place] = calls_.back();
      calls_.pop_back();
      if (starts.try_emplace(name, here()).second) {
        body(resolved_.functions.at(name).body, &name);
        add(Op::Unknown);
        add(Op::Leave);
      }
      aim({place}, starts[name]);
    }
    add(Op::Finish);
    return entries;
  }

  void body(const CNode& node, const std::string* function) {
    function_ = function;
    labels_.clear();
    gotos_.clear();
    statement(node);
    for (const auto& [label, jumps] : gotos_)
      aim(jumps, labels_.contains(label) ? labels_[label] : here());
    aim(std::exchange(breaks_, {}), here());
    aim(std::exchange(continues_, {}), here());
    cases_.clear();
  }

  std::size_t here() const { return lexer_.code.size(); }
  std::size_t add(Op op, std::int64_t operand = 0) {
    lexer_.code.push_back({op, static_cast<std::int32_t>(operand)});
    return here() - 1;
  }
  void aim(const Pending& jumps, std::size_t target) {
    for (const std::size_t jump : jumps)
      lexer_.code[jump].operand = static_cast<std::int32_t>(target);
  }
  static std::int32_t indexIn(Indices& indices, const std::string& name) {
    return indices.try_emplace(name, static_cast<std::int32_t>(indices.size())).first->second;
  }

  bool isRead(const std::string& name) const {
    return kept_.contains(name) || locals_.contains(name);
  }
  void load(const std::string& name) {
    if (!resolved_.kept.contains(name))
      add(Op::LoadLocal, indexIn(locals_, name));
    else if (isCheck_ && !isRead(name))
      add(Op::Unknown);
    else
      add(Op::LoadKept, indexIn(kept_, name));
  }
  void store(const std::string& name) {
    if (!isRead(name))
      add(Op::Drop);
    else if (kept_.contains(name))
      add(Op::StoreKept, kept_[name]);
    else
      add(Op::StoreLocal, locals_[name]);
  }

  /// Whether the node itself, apart from its parts, does something that matters.
  bool acts(const CNode& node) const {
    if (node.kind == Kind::Instruction)
      return opOf(node) == Op::Input ||
             (!givesValue(opOf(node)) && (!isOnList(opOf(node)) || lists_.contains(node.text)));
    if (node.kind == Kind::Call)
      return effectful_.contains(node.text);
    return (node.kind == Kind::Assign || node.kind == Kind::Postfix) && isRead(node.text);
  }

  bool matters(const CNode& node, Jumps jumps = {}) const {
    if (acts(node) || (node.kind == Kind::Break && jumps.breaks) ||
        (node.kind == Kind::Continue && jumps.continues) ||
        (jumps.returns &&
         (node.kind == Kind::Return || node.kind == Kind::Goto || node.kind == Kind::Label)))
      return true;
    jumps.breaks &= node.kind != Kind::Loop && node.kind != Kind::Switch;
    jumps.continues &= node.kind != Kind::Loop;
    return std::any_of(node.parts.begin(), node.parts.end(),
                       [&](const CNode& part) { return matters(part, jumps); });
  }

  /// Does what the node does, and leaves no value.
  void statement(const CNode& node) {
    if (node.kind == Kind::Case)
      return cases_.push_back({node.parts.empty() ? nullptr : node.parts.data(), here()});
    if (node.kind != Kind::Block && !matters(node))
      return;
    switch (node.kind) {
    case Kind::If:
      return choose(node);
    case Kind::Loop:
      return loop(node);
    case Kind::Switch:
      return select(node);
    case Kind::Label:
      labels_[node.text] = here();
      return;
    case Kind::Goto:
      return gotos_[node.text].push_back(add(Op::Jump));
    case Kind::Break:
      return breaks_.push_back(add(Op::Jump));
    case Kind::Continue:
      return continues_.push_back(add(Op::Jump));
    case Kind::Return:
      return leave(node.parts[0]);
    default:
      if (acts(node) || node.kind == Kind::Conditional ||
          (node.kind == Kind::Binary && node.text != ",")) {
        compute(node, false);
        add(Op::Drop);
      } else {
        effectsOfParts(node);
      }
    }
  }

  void effectsOfParts(const CNode& node) {
    for (const CNode& part : node.parts)
      statement(part);
  }

  void leave(const CNode& result) {
    if (function_ == nullptr || valued_.contains(*function_)) {
      value(result);
    } else {
      statement(result);
      add(Op::Unknown);
    }
    add(function_ == nullptr ? Op::Return : Op::Leave);
  }

  void choose(const CNode& node) {
    if (!matters(node.parts[1]) && !matters(node.parts[2]))
      return statement(node.parts[0]);
    // A test that only guards an error, such as that of a buffer's size, makes no variable last.
    const bool wasCheck = isCheck_;
    isCheck_ = (fails(node.parts[1]) && !matters(node.parts[2])) ||
               (fails(node.parts[2]) && !matters(node.parts[1]));
    value(node.parts[0]);
    isCheck_ = wasCheck;
    const std::size_t test = add(Op::JumpUnless);
    statement(node.parts[1]);
    const std::size_t skip = add(Op::Jump);
    aim({test}, here());
    statement(node.parts[2]);
    aim({skip}, here());
  }

  void loop(const CNode& node) {
    Pending outerBreaks = std::exchange(breaks_, {});
    Pending outerContinues = std::exchange(continues_, {});
    const Pending toBody = node.number == 1 ? Pending{add(Op::Jump)} : Pending();
    const std::size_t top = here();
    value(node.parts[0]);
    breaks_.push_back(add(Op::LoopUnless));
    aim(toBody, here());
    statement(node.parts[1]);
    aim(std::exchange(continues_, std::move(outerContinues)), here());
    statement(node.parts[2]);
    aim({add(Op::Jump)}, top);
    aim(std::exchange(breaks_, std::move(outerBreaks)), here());
  }

  /// The tests come after the body, since the cases are found on the way through it.
  void select(const CNode& node) {
    Pending outerBreaks = std::exchange(breaks_, {});
    std::vector<Case> outerCases = std::exchange(cases_, {});
    value(node.parts[0]);
    const std::size_t toTests = add(Op::Jump);
    statement(node.parts[1]);
    breaks_.push_back(add(Op::Jump));
    aim({toTests}, here());
    std::optional<std::size_t> otherwise;
    for (const Case& one : std::exchange(cases_, std::move(outerCases))) {
      if (one.label == nullptr) {
        otherwise = one.place;
        continue;
      }
      add(Op::Copy);
      value(*one.label);
      add(Op::Number);
      add(Op::Apply, static_cast<std::int64_t>(Primitive::Equal));
      const std::size_t test = add(Op::JumpUnless);
      add(Op::Drop);
      aim({add(Op::Jump)}, one.place);
      aim({test}, here());
    }
    add(Op::Drop);
    if (otherwise)
      aim({add(Op::Jump)}, *otherwise);
    aim(std::exchange(breaks_, std::move(outerBreaks)), here());
  }

  void value(const CNode& node) { compute(node, true); }

  /// Leaves one value, which need be the node's only if it `isWanted`.
  void compute(const CNode& node, bool isWanted) {
    if (node.kind == Kind::Number) {
      add(Op::Number, node.number);
    } else if (node.kind == Kind::String) {
      add(Op::String, std::ssize(lexer_.strings));
      lexer_.strings.push_back(node.text);
    } else if (node.kind == Kind::Name) {
      load(node.text);
    } else if (node.kind == Kind::Instruction || node.kind == Kind::Apply) {
      instruction(node);
    } else if (node.kind == Kind::Assign || node.kind == Kind::Postfix) {
      if (node.kind == Kind::Postfix)
        load(node.text);
      value(node.parts[0]);
      if (node.kind == Kind::Assign)
        add(Op::Copy);
      store(node.text);
    } else if (node.kind == Kind::Call) {
      call(node, isWanted);
    } else if (node.kind == Kind::Binary && node.text == ",") {
      statement(node.parts[0]);
      value(node.parts[1]);
    } else if (node.kind == Kind::Binary || node.kind == Kind::Conditional) {
      shortCircuit(node);
    } else {
      effectsOfParts(node);
      add(Op::Unknown);
    }
  }

  void instruction(const CNode& node) {
    for (const CNode& part : node.parts)
      value(part);
    if (node.kind == Kind::Apply) {
      add(Op::Apply, node.number);
      return;
    }
    add(opOf(node), isOnList(opOf(node)) ? indexIn(lists_, node.text) : 0);
    if (!givesValue(opOf(node)))
      add(Op::Unknown);
  }

  void shortCircuit(const CNode& node) {
    const CNode settled = CNode::ofNumber(node.text == "||");
    value(node.parts[0]);
    const std::size_t test = add(Op::JumpUnless);
    value(node.text == "||" ? settled : node.parts[1]);
    const std::size_t skip = add(Op::Jump);
    aim({test}, here());
    value(node.text == "&&" ? settled : node.parts.back());
    aim({skip}, here());
  }

  void call(const CNode& node, bool isWanted) {
    if (isWanted)
      valued_.insert(node.text);
    const std::vector<std::string>& parameters = resolved_.functions.at(node.text).parameters;
    std::vector<std::string> given;
    for (std::size_t index = 0; index < std::max(parameters.size(), node.parts.size()); ++index) {
      const CNode absent;
      const CNode& argument = index < node.parts.size() ? node.parts[index] : absent;
      if (index < parameters.size() && isRead(parameters[index])) {
        value(argument);
        given.push_back(parameters[index]);
      } else {
        statement(argument);
      }
    }
    std::for_each(given.rbegin(), given.rend(), [&](const std::string& name) { store(name); });
    calls_.emplace_back(node.text, add(Op::Call));
  }

  const ResolvedActions& resolved_;
  StoredLexer& lexer_;

  // What is known to matter. These only grow.
  Indices kept_;
  Indices locals_;
  Indices lists_{{"", StoredLexer::conditionStack}};
  std::set<std::string> effectful_;
  /// The functions whose results are used.
  std::set<std::string> valued_;

  std::vector<std::pair<std::string, std::size_t>> calls_;
  /// Null in an action.
  const std::string* function_ = nullptr;
  bool isCheck_ = false;
  Pending breaks_;
  Pending continues_;
  std::vector<Case> cases_;
  std::map<std::string, std::size_t> labels_;
  std::map<std::string, Pending> gotos_;
};

} // namespace

std::vector<std::uint32_t> emitActions(const ResolvedActions& resolved, StoredLexer& lexer) {
  return Emitter(resolved, lexer).emitAll();
}

} // namespace emend::flex
