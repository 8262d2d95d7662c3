#include "Bytecode.h"

#include "Builtins.h"
#include "Literals.h"
#include "Stack.h"

namespace toy {
namespace {

class Generator {
public:
  explicit Generator(Program& program) : program_(program) {}

  void add(const Function& function) {
    if (function.name == "main")
      program_.main = program_.routines.size();
    program_.routines.push_back({here(), function.parameters.size(), function.slotCount});
    for (const Node& node : function.body) {
      range_ = node.range;
      visit(node);
    }
    emitReturn(0);
  }

private:
  struct Loop {
    std::size_t start;
    std::vector<std::size_t> breaks;
  };

  /// The code for the children of `node` is there already.
  void visit(const Node& node) {
    using enum NodeKind;
    switch (node.kind) {
    case Integer:
      return emit(Opcode::PushInteger, *integerValue(node.text));
    case String:
      program_.strings.push_back(*stringValue(node.text));
      return emit(Opcode::PushString, program_.strings.size() - 1);
    case True:
    case False:
      return emit(Opcode::PushBoolean, node.kind == True);
    case Variable:
      return emit(Opcode::Load, node.binding);
    case Array:
      return emit(Opcode::MakeArray, node.count);
    case Call:
      return emitCall(node);
    case Element:
      return emit(Opcode::LoadElement);
    case Negate:
      return emit(Opcode::Negate);
    case Not:
      return emit(Opcode::Not);
    case Add:
      return emit(Opcode::Add);
    case Subtract:
      return emit(Opcode::Subtract);
    case Multiply:
      return emit(Opcode::Multiply);
    case Divide:
      return emit(Opcode::Divide);
    case Remainder:
      return emit(Opcode::Remainder);
    case Less:
      return emit(Opcode::Less);
    case Greater:
      return emit(Opcode::Greater);
    case Equal:
      return emit(Opcode::Equal);
    case GreaterOrEqual:
      return emitOpposite(Opcode::Less);
    case LessOrEqual:
      return emitOpposite(Opcode::Greater);
    case NotEqual:
      return emitOpposite(Opcode::Equal);

    case Declare:
      return emit(Opcode::Store, node.binding);
    case Target:
      target_ = node.binding;
      return;
    case Assign:
      return emit(Opcode::Store, target_);
    case AssignElement:
      return emit(Opcode::StoreElement);
    case Discard:
      return emit(Opcode::Pop);
    case Return:
      return emitReturn(node.count);

    case AndMarker:
      return openJumps_.push_back(emitJump(Opcode::And));
    case OrMarker:
      return openJumps_.push_back(emitJump(Opcode::Or));
    case Condition:
      return openJumps_.push_back(emitJump(Opcode::JumpUnless));
    case ElseMarker:
      return landHere(std::exchange(openJumps_.back(), emitJump(Opcode::Jump)));
    case And:
    case Or:
    case If:
      return landHere(pop(openJumps_));
    case LoopMarker:
      return loops_.push_back({here()});
    case Break:
      return loops_.back().breaks.push_back(emitJump(Opcode::Jump));
    case Continue:
      return emit(Opcode::Jump, loops_.back().start);
    case While:
      emit(Opcode::Jump, loops_.back().start);
      for (const std::size_t jump : pop(loops_).breaks)
        landHere(jump);
      return landHere(pop(openJumps_));
    case BlockMarker:
    case Block:
      return;
    }
  }

  void emitCall(const Node& call) {
    constexpr std::array<Opcode, builtinNames.size()> builtins{Opcode::Print, Opcode::Length,
                                                               Opcode::Push, Opcode::Text};
    if (call.binding < builtins.size())
      emit(builtins[call.binding], call.count);
    else
      emit(Opcode::Call, call.binding - builtins.size());
  }

  void emitReturn(std::uint32_t valueCount) {
    if (valueCount == 0)
      emit(Opcode::PushInteger);
    emit(Opcode::Return);
  }

  void emitOpposite(Opcode comparison) {
    emit(comparison);
    emit(Opcode::Not);
  }

  /// Emits a jump forwards, whose destination landHere() fills in.
  std::size_t emitJump(Opcode opcode) {
    emit(opcode);
    return here() - 1;
  }

  void landHere(std::size_t jump) { program_.code[jump].operand = here(); }

  void emit(Opcode opcode, std::int64_t operand = 0) {
    program_.code.push_back({opcode, operand, range_});
  }

  std::size_t here() const { return program_.code.size(); }

  Program& program_;
  Range range_;
  std::uint32_t target_ = 0;
  std::vector<std::size_t> openJumps_;
  std::vector<Loop> loops_;
};

} // namespace

Program generate(const Ast& ast) {
  Program program;
  Generator generator(program);
  for (const Function& function : ast.functions)
    generator.add(function);
  return program;
}

} // namespace toy
