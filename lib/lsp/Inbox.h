#pragma once

#include "lsp/Protocol.h"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>
#include <thread>

namespace emend::lsp {

struct Message {
  std::string method = {};
  /// Null in a notification.
  Json id = {};
  Json params = {};
  /// The answer to give without any work: the message is malformed, or was cancelled as it waited.
  std::optional<Refusal> refusal = {};
};

/// Reads the client's messages on a thread of its own, so that one that makes the work in hand
/// pointless can stop it. The last message is always `exit`, which the owner must wait for.
class Inbox {
public:
  /// See ServerOptions.
  Inbox(std::function<std::string()> read, std::atomic<bool>& cancel);
  Inbox(const Inbox&) = delete;
  Inbox& operator=(const Inbox&) = delete;
  ~Inbox() { reader_.join(); }

  /// The next message; if it is a request, cancelling it sets the flag. If none waits and
  /// `idleUri` is not null, it returns nothing at once, and a change to that file sets the flag.
  std::optional<Message> take(const std::string* idleUri);

private:
  void readAll(const std::function<std::string()>& read);
  void add(Message message);

  std::atomic<bool>& cancel_;
  std::mutex mutex_;
  std::condition_variable arrival_;
  std::deque<Message> waiting_;
  /// What is being worked on: a request's id or a file's URI. The other is null.
  Json currentId_;
  Json currentUri_;
  std::thread reader_;
};

} // namespace emend::lsp
