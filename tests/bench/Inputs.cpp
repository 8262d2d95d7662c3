#include "Inputs.h"

#include "BuiltIn.h"
#include "TreeSitter.h"
#include "common/Repository.h"
#include "emend/repair/Recognizer.h"

#include <nlohmann/json.hpp>

#include <random>

namespace emend::bench {
namespace {

constexpr std::size_t megabyte = 1'000'000;

std::string corpusPath(const std::string& name) {
  return sourcePath("../shared/corpus/" + name);
}

Texts readCorpus(const std::string& name, const char* field) {
  Texts texts;
  for (const std::string& line : linesOf(valueOf(readFile(corpusPath(name)))))
    texts.push_back(nlohmann::json::parse(line).at(field));
  return texts;
}

/// Writes functions much like a beginner's, and the same ones on every machine.
class ProgramMaker {
public:
  std::string program() {
    std::string text;
    for (std::size_t functions = 1 + below(2); functions > 0; --functions) {
      text += "int step" + std::to_string(below(1000)) + "(int count, int *values) {\n";
      text += "  int index, total = 0;\n" + statements("  ") + "  return total;\n}\n\n";
    }
    return text;
  }

  const char* oneOf(std::initializer_list<const char*> choices) {
    return choices.begin()[below(choices.size())];
  }

private:
  std::size_t below(std::size_t limit) { return random_() % limit; }

  std::string expression() {
    std::string text;
    for (std::size_t operators = below(3);; --operators) {
      text += oneOf({"count", "total", "index", "values[index]", "1", "10", "abs(total - 2)"});
      if (operators == 0)
        return text;
      text += oneOf({" + ", " - ", " * ", " % ", " < ", " == ", " && "});
    }
  }

  std::string statements(const std::string& indent) {
    constexpr std::size_t deepestIndent = 6;
    std::string text;
    for (std::size_t count = 2 + below(4); count > 0; --count) {
      text += indent;
      if (indent.size() < deepestIndent && below(3) == 0) {
        text += oneOf({"if (index < ", "while (count > ", "for (index = 0; index < count; "});
        text += expression() + ") {\n";
        text += statements(indent + "  ");
        text += indent + "}\n";
      } else if (below(3) == 0) {
        text += "printf(\"%d\\n\", " + expression() + ");\n";
      } else {
        text += oneOf({"total = ", "total += ", "values[index] = "});
        text += expression() + ";\n";
      }
    }
    return text;
  }

  std::mt19937 random_{1};
};

Texts madePrograms() {
  ProgramMaker maker;
  Texts programs(1000);
  std::generate(programs.begin(), programs.end(), [&] { return maker.program(); });
  return programs;
}

/// As the lexer first reads it, so that a plain Bison parser accepts it too.
bool isLegalC(const std::string& text) {
  Recognizer recognizer(cLanguage().grammar());
  const std::vector<Token> tokens = lexText(cLanguage(), text).input.tokens;
  return std::all_of(tokens.begin(), tokens.end(),
                     [&](const Token& token) { return recognizer.push(token.kind); }) &&
         recognizer.push(endToken);
}

Texts legalPrograms() {
  Texts programs = hasCorpus() ? readCorpus("c-legal.jsonl", "source") : madePrograms();
  // Type names and macros would leak from one program into the next. A program that
  // tree-sitter rejects would be unfair to it.
  std::erase_if(programs, [](const std::string& text) {
    return text.find("typedef") != std::string::npos || text.find("define") != std::string::npos ||
           !isLegalC(text) || TreeSitter(cLanguage())(text) > 0;
  });
  return programs;
}

} // namespace

bool hasCorpus() {
  return std::filesystem::exists(corpusPath("c-errors.jsonl"));
}

const Texts& brokenCPrograms() {
  static const Texts programs = [] {
    if (hasCorpus())
      return readCorpus("c-errors.jsonl", "broken");
    Texts made = madePrograms();
    for (std::string& text : made)
      text = damageC(text, 1);
    return made;
  }();
  return programs;
}

const Texts& legalCPrograms() {
  static const Texts programs = legalPrograms();
  return programs;
}

std::string legalC(std::size_t tokens) {
  const Texts& programs = legalCPrograms();
  std::string text;
  for (std::size_t next = 0, count = 0; count < tokens; ++next) {
    const std::string& program = programs[next % programs.size()];
    count += lexText(cLanguage(), program).input.tokens.size();
    text += program + '\n';
  }
  return text;
}

std::string damageC(std::string legal, std::size_t errors) {
  const std::vector<Token> tokens = lexText(cLanguage(), legal).input.tokens;
  for (std::size_t error = 0; error < errors; ++error) {
    // The ';' of `x;`, and the ')' of `x)`.
    const char wanted = error % 2 == 0 ? ';' : ')';
    for (std::size_t at = tokens.size() * (2 * error + 1) / (2 * errors); at < tokens.size();
         ++at) {
      char& first = legal[tokens[at].begin];
      const char next = at + 1 < tokens.size() ? legal[tokens[at + 1].begin] : ' ';
      if (first == wanted && std::isalnum(legal[tokens[at - 1].end - 1]) &&
          (wanted == ')' || next == '}' || std::isalpha(next))) {
        first = ' ';
        break;
      }
    }
  }
  return legal;
}

const Texts& luaFiles() {
  static const Texts files = [] {
    Texts texts;
    for (const auto& entry : std::filesystem::recursive_directory_iterator("/usr/share/nmap"))
      if (entry.path().extension() == ".lua" || entry.path().extension() == ".nse")
        texts.push_back(valueOf(readFile(entry.path())));
    std::sort(texts.begin(), texts.end());
    return texts;
  }();
  return files;
}

const Texts& pythonFiles() {
  static const Texts files = [] {
    Texts texts;
    for (const auto& library : std::filesystem::directory_iterator("/usr/lib"))
      if (library.path().filename().string().starts_with("python3."))
        for (const auto& entry : std::filesystem::recursive_directory_iterator(library))
          if (entry.path().extension() == ".py" && entry.is_regular_file())
            texts.push_back(valueOf(readFile(entry.path())));
    std::sort(texts.begin(), texts.end());
    return texts;
  }();
  return files;
}

const Texts& brokenPythonSnippets() {
  static const Texts snippets = [] {
    Texts texts;
    if (hasCorpus()) {
      const Texts all = readCorpus("python-errors.jsonl", "broken");
      for (std::size_t index = 1; index < all.size(); index += 2)
        texts.push_back(all[index]);
      return texts;
    }
    for (const std::string& file : pythonFiles()) {
      const std::size_t begin = file.find("\ndef ");
      const std::size_t end = file.find(")\n\n", begin);
      if (end != file.npos && end - begin < 1000)
        texts.push_back(file.substr(begin, end - begin) + '\n');
    }
    return texts;
  }();
  return snippets;
}

std::string legalToy() {
  std::string text;
  while (text.size() < megabyte)
    for (const std::string name : {"distance", "primes", "sort"})
      text += readSource("demo-compiler/examples/" + name + ".toy");
  return text;
}

std::string randomC() {
  ProgramMaker maker;
  std::string text;
  while (text.size() < megabyte) {
    text += maker.oneOf({"x",      "1", "\"s\"", "int", "if", "else", "for", "return",
                         "struct", "(", ")",     "[",   "]",  "{",    "}",   ";",
                         ",",      "=", "+",     "*",   "?",  ":",    "."});
    text += maker.oneOf({" ", " ", " ", " ", " ", " ", " ", "\n"});
  }
  return text;
}

} // namespace emend::bench
