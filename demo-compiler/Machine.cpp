#include "Machine.h"

#include "Stack.h"
#include "Value.h"

#include <limits>

namespace toy {
namespace {

/// The program did something that has no meaning.
struct Trap {
  std::string message;
};

std::int64_t calculate(Opcode opcode, std::int64_t left, std::int64_t right) {
  std::int64_t result = 0;
  bool overflows = false;
  if (opcode == Opcode::Add)
    overflows = __builtin_add_overflow(left, right, &result);
  else if (opcode == Opcode::Subtract)
    overflows = __builtin_sub_overflow(left, right, &result);
  else if (opcode == Opcode::Multiply)
    overflows = __builtin_mul_overflow(left, right, &result);
  else if (right == 0)
    throw Trap{"division by zero"};
  else if (right == -1 && left == std::numeric_limits<std::int64_t>::min())
    overflows = opcode == Opcode::Divide;
  else
    result = opcode == Opcode::Divide ? left / right : left % right;
  if (overflows)
    throw Trap{"the result does not fit in 64 bits"};
  return result;
}

Value& elementAt(const Value& array, std::int64_t index) {
  std::vector<Value>& elements = array.elements();
  if (index < 0 || index >= std::ssize(elements))
    throw Trap{"index " + std::to_string(index) + " is outside an array of length " +
               std::to_string(elements.size())};
  return elements[index];
}

class Machine {
public:
  Machine(const Program& program, std::FILE* output) : program_(program), output_(output) {
    for (const std::string& text : program.strings)
      strings_.push_back(makeString(text));
  }

  std::optional<Problem> run() {
    call(program_.routines[program_.main]);
    while (!frames_.empty()) {
      const Instruction& instruction = program_.code[next_++];
      try {
        execute(instruction.opcode, instruction.operand);
      } catch (const Trap& trap) {
        return Problem{instruction.range, trap.message};
      }
    }
    return std::nullopt;
  }

private:
  struct Frame {
    /// Where its slots start in the stack.
    std::size_t base;
    std::size_t returnAddress;
  };

  void execute(Opcode opcode, std::int64_t operand) {
    using enum Opcode;
    switch (opcode) {
    case PushInteger:
      return stack_.push_back({operand});
    case PushBoolean:
      return stack_.push_back({operand != 0});
    case PushString:
      return stack_.push_back(strings_[operand]);
    case Pop:
      return stack_.pop_back();
    case Load:
      return stack_.push_back(stack_[frames_.back().base + operand]);
    case Store:
      stack_[frames_.back().base + operand] = pop(stack_);
      return;
    case MakeArray:
      return stack_.push_back({std::make_shared<std::vector<Value>>(popMany(operand))});
    case LoadElement: {
      const std::int64_t index = pop(stack_).integer();
      const Value array = pop(stack_);
      return stack_.push_back(elementAt(array, index));
    }
    case StoreElement: {
      Value value = pop(stack_);
      const std::int64_t index = pop(stack_).integer();
      elementAt(top(), index) = std::move(value);
      return stack_.pop_back();
    }
    case Negate:
      top().integer() = calculate(Subtract, 0, top().integer());
      return;
    case Not:
      top().boolean() = !top().boolean();
      return;
    case Add:
    case Subtract:
    case Multiply:
    case Divide:
    case Remainder: {
      Value right = pop(stack_);
      if (right.string())
        top() = makeString(*top().string() + *right.string());
      else
        top().integer() = calculate(opcode, top().integer(), right.integer());
      return;
    }
    case Less:
    case Greater:
    case Equal: {
      const Value right = pop(stack_);
      const int order = compare(top(), right);
      top() = {opcode == Less ? order < 0 : opcode == Greater ? order > 0 : order == 0};
      return;
    }
    case Jump:
      next_ = operand;
      return;
    case JumpUnless:
      if (!pop(stack_).boolean())
        next_ = operand;
      return;
    case And:
    case Or:
      if (top().boolean() == (opcode == Or))
        next_ = operand;
      else
        stack_.pop_back();
      return;
    case Call:
      return call(program_.routines[operand]);
    case Return:
      return leave();
    case Print:
      return print(popMany(operand));
    case Length:
      top() = {top().string() ? std::ssize(*top().string()) : std::ssize(top().elements())};
      return;
    case Push: {
      Value value = pop(stack_);
      return top().elements().push_back(std::move(value));
    }
    case Text:
      top() = makeString(show(top()));
      return;
    }
  }

  void call(const Routine& routine) {
    if (frames_.size() == deepestCall)
      throw Trap{"calls nest more than " + std::to_string(deepestCall) + " deep"};
    frames_.push_back({stack_.size() - routine.parameterCount, next_});
    stack_.resize(frames_.back().base + routine.slotCount);
    next_ = routine.start;
  }

  void leave() {
    Value result = pop(stack_);
    const Frame frame = pop(frames_);
    stack_.resize(frame.base);
    stack_.push_back(std::move(result));
    next_ = frame.returnAddress;
  }

  void print(const std::vector<Value>& values) {
    std::string line;
    const char* separator = "";
    for (const Value& value : values)
      line.append(std::exchange(separator, " ")).append(show(value));
    line += '\n';
    std::fwrite(line.data(), 1, line.size(), output_);
    if (std::ferror(output_))
      frames_.clear();
    stack_.emplace_back();
  }

  Value& top() { return stack_.back(); }

  std::vector<Value> popMany(std::int64_t count) {
    std::vector<Value> values(std::move_iterator(stack_.end() - count),
                              std::move_iterator(stack_.end()));
    stack_.resize(stack_.size() - count);
    return values;
  }

  const Program& program_;
  std::FILE* output_;
  std::vector<Value> strings_;
  std::vector<Value> stack_;
  std::vector<Frame> frames_;
  std::size_t next_ = 0;
};

} // namespace

std::optional<Problem> run(const Program& program, std::FILE* output) {
  return Machine(program, output).run();
}

} // namespace toy
