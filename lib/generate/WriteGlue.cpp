#include "generate/WriteGlue.h"

#include <map>

namespace emend::inline generate_impl {
namespace {

std::string lastOf(const std::vector<std::string>& values, const std::string& otherwise) {
  return values.empty() ? otherwise : values.back();
}

std::string namespaceOf(const Directives& directives) {
  const std::string prefix = directives.variable("api.prefix")
                                 .value_or(lastOf(directives.arguments("%name-prefix"), "yy"));
  const std::string name = directives.variable("api.namespace").value_or(prefix);
  return name.starts_with("::") ? name.substr(2) : name;
}

std::string classOf(const Directives& directives) {
  return directives.variable("api.parser.class").value_or("parser");
}

/// The cases of a switch on a token's kind, which pass the type of its value to `visitor`.
std::string valueCases(const std::vector<std::string>& tokenTypes) {
  std::map<std::string, std::string> labels;
  for (std::size_t kind = 0; kind < tokenTypes.size(); ++kind)
    if (!tokenTypes[kind].empty())
      labels[tokenTypes[kind]] += "    case " + std::to_string(kind) + ":\n";
  std::string cases;
  for (const auto& [type, label] : labels)
    cases.append(label).append("      return visitor(std::type_identity< " + type + " >());\n");
  return cases;
}

/// Only generated code can construct a variant for a kind that is known at run time. The types are
/// named inside a class derived from the parser, so that they mean what they do in the grammar.
std::string symbolsText(const BisonGrammar& grammar, const std::string& identifier) {
  if (grammar.directives.variable("api.value.type") != "variant")
    return "/* The parser has no variants, so it needs nothing from this file. */\n";
  const std::string space = namespaceOf(grammar.directives);
  const std::string parser = "::" + space + "::" + classOf(grammar.directives);
  const std::string types = identifier + "ValueTypes";
  std::string text = "/* Include this after the parser's own header. */\n#pragma once\n\n"
                     "#include \"emend/stream/TokenCorrector.h\"\n\n";
  text += "namespace " + space + " {\nstruct " + types + " : " + parser + " {\n";
  text += "  template <typename Visitor>\n"
          "  static void visit(::emend::TokenKind kind, [[maybe_unused]] Visitor& visitor) {\n"
          "    switch (kind) {\n";
  text += valueCases(grammar.tokenTypes);
  text += "    default:\n      return;\n    }\n  }\n};\n}\n\n";
  text += "template <>\nstruct emend::detail::ValueTypes<" + parser + "::symbol_type> {\n";
  return text + "  using Table = ::" + space + "::" + types + ";\n};\n";
}

} // namespace

Glue writeGlue(const BisonGrammar& grammar, const std::string& identifier) {
  const std::string function = "const struct emend_grammar* " + identifier + "_emend_grammar(void)";
  Glue glue;
  glue.header = "\n/* The same, for emend/stream/CApi.h. Null if memory ran out. */\n"
                "#ifdef __cplusplus\nextern \"C\"\n#endif\n" +
                function + ";\n";
  glue.source = "\n#include \"emend/stream/CApi.h\"\n\n" + function +
                " {\n  return emend::detail::grammarForC(" + identifier + "Grammar);\n}\n";
  glue.symbols = symbolsText(grammar, identifier);
  return glue;
}

} // namespace emend::inline generate_impl
