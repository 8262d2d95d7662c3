#include "lexing/stored/LexerMemory.h"

#include <cstring>

namespace emend::stored {
namespace {

void saveNumber(std::string& bytes, std::size_t number) {
  const auto word = static_cast<std::uint32_t>(number);
  bytes.append(reinterpret_cast<const char*>(&word), sizeof word);
}

std::uint32_t takeNumber(std::string_view& bytes) {
  std::uint32_t word = 0;
  if (bytes.size() >= sizeof word) {
    std::memcpy(&word, bytes.data(), sizeof word);
    bytes.remove_prefix(sizeof word);
  }
  return word;
}

void saveValues(std::string& bytes, const std::vector<Value>& values) {
  for (const Value& value : values) {
    saveNumber(bytes, value.string.size() * 4 + static_cast<std::size_t>(value.kind));
    saveNumber(bytes, static_cast<std::uint32_t>(value.number));
    bytes += value.string;
  }
}

void restoreValues(std::string_view& bytes, std::vector<Value>& values) {
  for (Value& value : values) {
    const std::uint32_t head = takeNumber(bytes);
    value.kind = static_cast<Value::Kind>(head % 4);
    value.number = static_cast<std::int32_t>(takeNumber(bytes));
    value.string = bytes.substr(0, head / 4);
    bytes.remove_prefix(value.string.size());
  }
}

} // namespace

std::size_t LexerMemory::depth() const {
  std::size_t count = 0;
  for (const std::vector<Value>& list : lists)
    count += list.size();
  return count;
}

void LexerMemory::save(std::string& bytes) const {
  saveNumber(bytes, std::size_t{condition} * 2 + atLineStart);
  saveValues(bytes, kept);
  for (const std::vector<Value>& list : lists) {
    saveNumber(bytes, list.size());
    saveValues(bytes, list);
  }
}

void LexerMemory::restore(std::string_view bytes) {
  const std::uint32_t head = takeNumber(bytes);
  condition = head / 2;
  atLineStart = head % 2 != 0;
  restoreValues(bytes, kept);
  for (std::vector<Value>& list : lists) {
    list.resize(takeNumber(bytes));
    restoreValues(bytes, list);
  }
}

} // namespace emend::stored
