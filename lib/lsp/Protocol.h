#pragma once

#include "emend/support/Result.h"

#include <nlohmann/json.hpp>

namespace emend::lsp {

using Json = nlohmann::json;

enum class ErrorCode {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  ServerNotInitialized = -32002,
  RequestFailed = -32803,
  RequestCancelled = -32800,
};

/// Why a message cannot be served. It is thrown, and the server turns it into a response.
struct Refusal {
  ErrorCode code;
  std::string message;
};

/// The value at a path of keys, or null if there is none. A client's values are never copied, since
/// copying recurses on their depth.
inline const Json& field(const Json& value, std::initializer_list<const char*> path) {
  static const Json absent;
  const Json* reached = &value;
  for (const char* key : path) {
    const auto found = reached->find(key);
    if (found == reached->end())
      return absent;
    reached = &*found;
  }
  return *reached;
}

inline const std::string& textOf(const Json& value, const char* name) {
  if (!value.is_string())
    throw Refusal{ErrorCode::InvalidParams, std::string(name) + " must be a string"};
  return value.get_ref<const std::string&>();
}

/// The value of a result, which is else the reason to refuse the request.
template <typename T>
T orRefuse(Result<T> result) {
  if (!result)
    throw Refusal{ErrorCode::RequestFailed, result.error().message};
  return *std::move(result);
}

} // namespace emend::lsp
