#pragma once

#include "BuiltIn.h"
#include "common/TestGrammar.h"
#include "emend/diagnostics/Fixes.h"
#include "emend/diagnostics/Render.h"

namespace emend {

/// A text with a repair that the test chooses, marked in the text: `«old→new»` replaces the token
/// `old` with the one spelt `new`, and `«old→»` deletes it. `«→new»` goes before the next token.
struct Sample {
  Sample(const Language& language, std::string_view marked) : grammar(language.grammar()) {
    struct Mark {
      std::size_t offset;
      std::string_view old, now;
    };
    std::vector<Mark> marks;
    const auto takeUntil = [&](std::string_view sign) {
      const std::string_view taken = marked.substr(0, marked.find(sign));
      marked.remove_prefix(std::min(marked.size(), taken.size() + sign.size()));
      return taken;
    };
    for (text += takeUntil("«"); !marked.empty(); text += takeUntil("«")) {
      marks.push_back({text.size(), takeUntil("→"), takeUntil("»")});
      text += marks.back().old;
    }
    input = lexText(language, text).input;
    for (const auto& [offset, old, now] : marks) {
      std::uint32_t index = 0;
      while (index < input.tokens.size() && input.tokens[index].begin < offset)
        ++index;
      if (now.empty())
        repair.edits.push_back({Operation::Delete, endToken, index});
      else
        repair.edits.push_back({old.empty() ? Operation::Insert : Operation::Replace,
                                lexText(language, std::string(now)).input.tokens.at(0).kind,
                                index});
    }
  }
  Sample(const Sample&) = delete;
  Sample& operator=(const Sample&) = delete;

  std::vector<Diagnostic> diagnostics() const { return diagnose(grammar, input, repair); }
  SourceFile file() const { return {"a", SourceText::view(text)}; }
  std::string fixed() const { return applyFixes(file().source, diagnostics()); }

  std::string rendered() const {
    std::string all;
    for (const Diagnostic& diagnostic : diagnostics())
      all += renderText(file(), diagnostic);
    return all;
  }

  const Grammar& grammar;
  std::string text;
  Input input;
  Repair repair;
};

} // namespace emend
