#pragma once

// The language of examples/conf.y, with a lexer written by hand that agrees with examples/conf.l.

#include "common/TestGrammar.h"
#include "emend/text/TextCorrector.h"
#include "support/Characters.h"

namespace emend::test {

inline const Grammar& confGrammar() {
  static const Grammar grammar =
      valueOf(loadGrammar({EMEND_SOURCE_DIR "/tests/text/examples/conf.y"}));
  return grammar;
}

/// Its state is a stack of modes, one letter each: Key, Value or String.
struct ConfLexer {
  enum class Saving { Nothing, Everything, TooLittle };

  Saving saving = Saving::Everything;
  /// Counts the tokens of all runs.
  std::size_t* tokenCount = nullptr;

  void operator()(TokenWriter& out) const {
    const std::string_view text = out.text();
    std::string modes(out.isResumed() ? out.state() : "K");
    for (std::size_t end = 0;;) {
      const std::size_t begin = modes.back() == 'S' ? end : skipGap(text, end);
      end = begin;
      const int code = begin == text.size() ? 0 : read(text, end, modes);
      if (tokenCount != nullptr)
        ++*tokenCount;
      if (!out.add(code, begin, end))
        return;
      if (saving != Saving::Nothing)
        out.saveState(end, saving == Saving::Everything ? modes : "K");
    }
  }

private:
  static int codeOf(const char* name) {
    return confGrammar().token(*confGrammar().kindOfName(name)).code;
  }

  static std::size_t skipGap(std::string_view text, std::size_t at) {
    while ((at = skipSpaces(text, at)) < text.size() && text[at] == '#')
      at = endOfLine(text, at);
    return at;
  }

  static int read(std::string_view text, std::size_t& at, std::string& modes) {
    static const int key = codeOf("CONF_KEY"), name = codeOf("CONF_NAME"),
                     number = codeOf("CONF_NUMBER"), quote = codeOf("CONF_QUOTE"),
                     chars = codeOf("CONF_CHARS"), open = codeOf("CONF_OPEN"),
                     include = codeOf("CONF_INCLUDE"), arrow = codeOf("CONF_ARROW");
    const auto takes = [&](std::string_view word) {
      const bool isThere = text.substr(at).starts_with(word);
      at += isThere ? word.size() : 0;
      return isThere;
    };
    const auto takeAll = [&](auto belongs, int code) {
      while (++at < text.size() && belongs(text[at])) {
      }
      return code;
    };
    const auto enter = [&](char mode, int code) {
      modes.back() = mode;
      return code;
    };
    const auto isInName = [](char byte) { return isWordByte(byte) && !isUpper(byte); };
    const char first = text[at];
    if (modes.back() == 'S' && first != '\n') {
      if (takes("\"")) {
        modes.pop_back();
        return quote;
      }
      return takes("${")
                 ? enter('V', open)
                 : takeAll([&](char byte) { return first != '$' && !isOneOf(byte, "\"$\n"); },
                           chars);
    }
    if (modes.back() == 'K') {
      if (isLower(first))
        return takeAll([&](char byte) { return isInName(byte) || byte == '-'; }, key);
      if (takes("@include"))
        return enter('V', include);
      if (takes("="))
        return enter('V', '=');
    } else if (modes.back() == 'V') {
      if (isLower(first) || isDigit(first))
        return isDigit(first) ? takeAll(isDigit, number) : takeAll(isInName, name);
      if (takes("->"))
        return arrow;
      if (takes("\"")) {
        modes += 'S';
        return quote;
      }
      if (first == (modes.size() == 1 ? ';' : '}'))
        modes.back() = modes.size() == 1 ? 'K' : 'S';
    }
    return static_cast<unsigned char>(text[at++]) | (first == '\0' ? 1 : 0);
  }
};

inline const std::string legalConf = R"(# The servers.
@include "base.conf";
server-list {
  first-host = "alpha-${zone + 1}.example";
  ports = [80, 443, (8000 + offset)];
  back-up {
    host-name = "beta";
    time-out = limit - 30;
  }
  greeting = "hello, ${user -> "dear ${name}"}!";
}
log-level = 3;
log-file = "/var/log/${day}";
)";

} // namespace emend::test
