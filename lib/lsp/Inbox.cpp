#include "lsp/Inbox.h"

#include "lsp/Framing.h"
#include "support/Characters.h"
#include "support/Utf8.h"

namespace emend::lsp {
namespace {

/// Editors send what their buffers hold, which may be bytes that are not UTF-8, or half a surrogate
/// pair. To refuse such a change would leave the server with another text than the client's, so
/// each becomes a character that takes the same room in a position.
std::string withValidText(std::string_view body) {
  const auto isHalf = [&](std::size_t at, std::string_view secondDigits) {
    return at + 6 <= body.size() && body.substr(at, 2) == "\\u" && isOneOf(body[at + 2], "dD") &&
           isOneOf(body[at + 3], secondDigits);
  };
  std::string valid;
  for (std::size_t at = 0, length = 0; at < body.size(); at += length) {
    const Utf8Character character = decodeUtf8(body, at);
    const bool isPair = isHalf(at, "89abAB") && isHalf(at + 6, "cdefCDEF");
    const bool isLone = !isPair && isHalf(at, "89abcdefABCDEF");
    length = isPair ? 12 : isLone ? 6 : body[at] == '\\' ? 2 : character.length;
    valid += isLone ? "\\uFFFD" : character.valid ? body.substr(at, length) : "?";
  }
  return valid;
}

/// Nothing for a response, since the server makes no requests.
std::optional<Message> parseMessage(const Result<std::string>& body) {
  if (!body)
    return Message{.refusal = Refusal{ErrorCode::ParseError, body.error().message}};
  Json json = Json::parse(*body, nullptr, false);
  if (json.is_discarded())
    json = Json::parse(withValidText(*body), nullptr, false);
  if (json.is_discarded())
    return Message{.refusal = Refusal{ErrorCode::ParseError, "the message is not JSON"}};
  if (!json.contains("method") && (json.contains("result") || json.contains("error")))
    return std::nullopt;

  Message message;
  const Json& id = field(json, {"id"});
  if (id.is_string() || id.is_number())
    message.id = id;
  if (!field(json, {"method"}).is_string() || id.is_null() != message.id.is_null()) {
    message.refusal = {ErrorCode::InvalidRequest,
                       "a message is an object with a method, and any id is a number or a string"};
    return message;
  }
  message.method = json["method"].get<std::string>();
  message.params = std::move(json["params"]);
  return message;
}

} // namespace

Inbox::Inbox(std::function<std::string()> read, std::atomic<bool>& cancel)
    : cancel_(cancel), reader_([this, source = std::move(read)] { readAll(source); }) {}

void Inbox::readAll(const std::function<std::string()>& read) {
  FrameReader frames;
  for (bool isOver = false; !isOver;) {
    try {
      const std::string bytes = read();
      isOver = bytes.empty();
      for (const Result<std::string>& body : frames.feed(bytes)) {
        std::optional<Message> message = parseMessage(body);
        isOver = isOver || (message && message->method == "exit");
        if (message && !isOver)
          add(*std::move(message));
      }
    } catch (const std::bad_alloc&) {
      frames = FrameReader();
      add({.refusal = Refusal{ErrorCode::ParseError, "out of memory"}});
    }
  }
  add({.method = "exit"});
}

void Inbox::add(Message message) {
  const std::lock_guard lock(mutex_);
  if (message.method == "$/cancelRequest" && message.id.is_null()) {
    const Json& id = field(message.params, {"id"});
    if (id.is_null())
      return;
    if (id == currentId_)
      cancel_ = true;
    for (Message& request : waiting_)
      if (request.id == id)
        request.refusal = {ErrorCode::RequestCancelled, "the request was cancelled"};
    return;
  }
  if ((message.method == "textDocument/didChange" || message.method == "textDocument/didClose") &&
      !currentUri_.is_null() && field(message.params, {"textDocument", "uri"}) == currentUri_)
    cancel_ = true;
  waiting_.push_back(std::move(message));
  arrival_.notify_one();
}

std::optional<Message> Inbox::take(const std::string* idleUri) {
  std::unique_lock lock(mutex_);
  currentId_ = currentUri_ = nullptr;
  cancel_ = false;
  if (waiting_.empty() && idleUri != nullptr) {
    currentUri_ = *idleUri;
    return std::nullopt;
  }
  arrival_.wait(lock, [&] { return !waiting_.empty(); });
  Message message = std::move(waiting_.front());
  waiting_.pop_front();
  currentId_ = message.id;
  return message;
}

} // namespace emend::lsp
