#include "emend/grammar/Grammar.h"

#include "emend/grammar/CostTable.h"
#include "grammar/RefusedTables.h"
#include "grammar/TableFormat.h"

namespace emend {

Grammar::Grammar(std::shared_ptr<const Tables> tables)
    : tables_(std::move(tables)), startToken_(tables_->starts.front().token) {}

Result<Grammar> Grammar::load(std::string_view bytes) {
  auto storage = std::make_unique<const std::string>(bytes);
  Result<Tables> tables = decodeTables(*storage, ByteReader::Trust::Verify);
  if (!tables)
    return tables.error();
  tables->storage = std::move(storage);
  Grammar grammar(std::make_shared<const Tables>(std::move(*tables)));
  if (const std::string_view costs = grammar.tables_->costs; !costs.empty())
    if (const Result<CostTable> table = CostTable::parse(costs, grammar); !table)
      return Error{"the cost table in the tables file is malformed: " + table.error().message};
  return grammar;
}

Grammar Grammar::fromGenerated(std::string_view bytes) {
  Result<Tables> tables = decodeTables(bytes, ByteReader::Trust::Trusted);
  return Grammar(
      std::make_shared<const Tables>(tables ? std::move(*tables) : refusedTables(tables.error())));
}

std::size_t Grammar::tokenCount() const {
  return tables_->tokens.size();
}

const TokenInfo& Grammar::token(TokenKind kind) const {
  return tables_->tokens[kind];
}

TokenKind Grammar::kindOfCode(int code) const {
  if (code <= 0)
    return endToken;
  const auto index = static_cast<std::size_t>(code);
  return index < tables_->kindOfCode.size() ? tables_->kindOfCode[index] : unknownToken;
}

std::optional<TokenKind> Grammar::kindOfName(std::string_view name) const {
  for (std::size_t kind = 0; kind < tokenCount(); ++kind)
    if (tables_->tokens[kind].name == name)
      return static_cast<TokenKind>(kind);
  return std::nullopt;
}

Result<Grammar> Grammar::startingAt(std::string_view symbol) const {
  std::string known;
  for (const ParserDescription::Start& start : tables_->starts) {
    if (start.symbol == symbol) {
      Grammar grammar = *this;
      grammar.startToken_ = start.token;
      return grammar;
    }
    known += (known.empty() ? "" : ", ") + start.symbol;
  }
  return Error{"'" + std::string(symbol) + "' is not a start symbol; the grammar has " + known};
}

} // namespace emend
