// Messages are served in order on one thread. A change only updates the text. A file is checked
// when no message waits, or when a request needs it, so a burst of keystrokes costs one check. If
// the file changes during a check, the Inbox stops the search, and the result is dropped.
#include "lsp/Server.h"

#include "lsp/Features.h"
#include "lsp/Framing.h"
#include "lsp/Inbox.h"
#include "support/Files.h"

#include <charconv>
#include <map>

namespace emend::lsp {
namespace {

/// The path that a URI names. Other schemes than `file` give at least a name with its extension.
std::string pathOf(std::string_view uri) {
  if (const std::size_t slashes = uri.find("://"); slashes != uri.npos)
    uri.remove_prefix(std::min(uri.find('/', slashes + 3), uri.size()));
  uri = uri.substr(0, uri.find_first_of("?#"));
  std::string path;
  for (std::size_t at = 0; at < uri.size(); ++at) {
    unsigned char byte = 0;
    const bool isEscape =
        uri[at] == '%' && at + 2 < uri.size() &&
        std::from_chars(&uri[at + 1], &uri[at + 1] + 2, byte, 16).ptr == &uri[at + 1] + 2;
    path += isEscape ? static_cast<char>(byte) : uri[at];
    at += isEscape ? 2 : 0;
  }
  return path;
}

const std::string& uriOf(const Json& params) {
  return textOf(field(params, {"textDocument", "uri"}), "the URI of the file");
}

Json versionOf(const Json& params) {
  const Json& version = field(params, {"textDocument", "version"});
  return version.is_number_integer() ? version : Json();
}

class Server {
public:
  explicit Server(const ServerOptions& options)
      : options_(options), terms_{options.name}, inbox_(options.read, options.cancel) {}

  bool run() {
    while (true) {
      OpenFile* unchecked = findUnchecked();
      const std::optional<Message> message = inbox_.take(unchecked ? &unchecked->uri : nullptr);
      if (!message) {
        check(*unchecked);
      } else if (message->method == "exit") {
        checkAll();
        return phase_ == Phase::ShutDown;
      } else {
        serve(*message);
      }
    }
  }

private:
  enum class Phase : std::uint8_t { Starting, Running, ShutDown };

  void send(Json message) const {
    message["jsonrpc"] = "2.0";
    options_.write(frame(message.dump(-1, ' ', false, Json::error_handler_t::replace)));
  }

  void notify(const char* method, Json params) const {
    send({{"method", method}, {"params", std::move(params)}});
  }

  void serve(const Message& message) {
    std::optional<Refusal> refusal = message.refusal;
    try {
      if (!refusal && message.id.is_null()) {
        takeNotification(message.method, message.params);
      } else if (!refusal) {
        Json result = answer(message.method, message.params);
        refuseIfCancelled();
        send({{"id", message.id}, {"result", std::move(result)}});
      }
    } catch (const Refusal& thrown) {
      refusal = thrown;
    } catch (const std::bad_alloc&) {
      refusal = {ErrorCode::RequestFailed, "out of memory"};
    } catch (const std::exception& exception) {
      refusal = {ErrorCode::RequestFailed, exception.what()};
    }
    // A notification takes no response, so its fault goes to the client's log, as a warning.
    if (refusal && message.id.is_null() && !message.refusal)
      notify("window/logMessage",
             {{"type", 2}, {"message", message.method + ": " + refusal->message}});
    else if (refusal)
      send({{"id", message.id},
            {"error", {{"code", refusal->code}, {"message", refusal->message}}}});
  }

  void refuseIfCancelled() const {
    if (options_.cancel)
      throw Refusal{ErrorCode::RequestCancelled, "the request was cancelled"};
  }

  Json answer(const std::string& method, const Json& params) {
    static const std::map<std::string_view, Json (*)(const Question&)> features{
        {"textDocument/codeAction", codeActions},
        {"textDocument/completion", completion},
        {"textDocument/foldingRange", foldingRanges},
        {"textDocument/selectionRange", selectionRanges}};
    if (phase_ == Phase::Starting && method == "initialize")
      return initialize(field(params, {"capabilities"}));
    if (phase_ == Phase::Starting)
      throw Refusal{ErrorCode::ServerNotInitialized, "the first request must be initialize"};
    if (phase_ == Phase::ShutDown)
      throw Refusal{ErrorCode::InvalidRequest, "the server has been shut down"};
    if (method == "initialize")
      throw Refusal{ErrorCode::InvalidRequest, "the server is already initialized"};
    if (method == "shutdown") {
      checkAll();
      files_.clear();
      phase_ = Phase::ShutDown;
      return nullptr;
    }
    const auto feature = features.find(method);
    if (feature == features.end())
      throw Refusal{ErrorCode::MethodNotFound, "the server has no method '" + method + "'"};
    const auto found = files_.find(uriOf(params));
    if (found == files_.end())
      return nullptr;
    OpenFile& file = found->second;
    if (!file.analysis)
      check(file);
    refuseIfCancelled();
    if (!file.analysis || !*file.analysis || !(*file.analysis)->isRepaired)
      return nullptr;
    return feature->second({terms_, file, **file.analysis, params});
  }

  Json initialize(const Json& client) {
    static const std::map<std::string_view, PositionEncoding> encodings{
        {"utf-8", PositionEncoding::Utf8},
        {"utf-16", PositionEncoding::Utf16},
        {"utf-32", PositionEncoding::Utf32}};
    // The client lists its encodings by preference, and must always know UTF-16.
    std::string encoding = "utf-16";
    for (const Json& offered : field(client, {"general", "positionEncodings"})) {
      if (offered.is_string() && encodings.contains(offered.get_ref<const std::string&>())) {
        encoding = offered.get<std::string>();
        break;
      }
    }
    terms_.encoding = encodings.at(encoding);
    const Json& publishing = field(client, {"textDocument", "publishDiagnostics"});
    terms_.takesRelatedInformation =
        publishing.is_null() || field(publishing, {"relatedInformation"}) == true;
    terms_.takesVersionedEdits =
        field(client, {"workspace", "workspaceEdit", "documentChanges"}) == true;
    phase_ = Phase::Running;

    Json result = Json::parse(R"({"capabilities": {
      "textDocumentSync": {"openClose": true, "change": 2},
      "codeActionProvider": {"codeActionKinds": ["quickfix", "source.fixAll"]},
      "completionProvider": {}, "foldingRangeProvider": true, "selectionRangeProvider": true}})");
    result["capabilities"]["positionEncoding"] = encoding;
    result["serverInfo"]["name"] = options_.name;
    if (!options_.version.empty())
      result["serverInfo"]["version"] = options_.version;
    return result;
  }

  void takeNotification(const std::string& method, const Json& params) {
    if (phase_ != Phase::Running)
      return;
    if (method == "textDocument/didOpen") {
      open(params);
    } else if (method == "textDocument/didChange") {
      if (const auto found = files_.find(uriOf(params)); found != files_.end())
        change(found->second, params);
    } else if (method == "textDocument/didClose") {
      if (const auto closed = files_.extract(uriOf(params))) {
        closed.mapped().analysis.reset();
        closed.mapped().version = nullptr;
        publish(closed.mapped());
      }
    }
  }

  void open(const Json& params) {
    const std::string& uri = uriOf(params);
    const std::string& text = textOf(field(params, {"textDocument", "text"}), "the text");
    const Json& id = field(params, {"textDocument", "languageId"});
    Result<FileChecker> checker =
        options_.open(pathOf(uri), id.is_string() ? id.get<std::string>() : "");
    if (!checker)
      throw Refusal{ErrorCode::RequestFailed, uri + ": " + checker.error().message};
    files_.insert_or_assign(
        uri, OpenFile{uri, versionOf(params), Buffer(text, terms_.encoding), *std::move(checker)});
  }

  void change(OpenFile& file, const Json& params) const {
    file.analysis.reset();
    file.tree.reset();
    file.version = versionOf(params);
    for (const Json& one : field(params, {"contentChanges"})) {
      const std::string& text = textOf(field(one, {"text"}), "the text of a change");
      if (const Json& range = field(one, {"range"}); range.is_null())
        file.buffer = Buffer(text, terms_.encoding);
      else if (file.buffer.text().size() + text.size() <= largestFile)
        file.buffer.replace(rangeFrom(range), text);
      else
        throw Refusal{ErrorCode::InvalidParams, "the file has grown too large"};
    }
  }

  OpenFile* findUnchecked() {
    for (auto& [uri, file] : files_)
      if (!file.analysis)
        return &file;
    return nullptr;
  }

  void checkAll() {
    for (auto& [uri, file] : files_)
      if (!file.analysis)
        check(file);
  }

  /// Leaves the file unchecked if the work is cancelled.
  void check(OpenFile& file) const {
    try {
      file.analysis = file.check(file.buffer.text());
      if (options_.cancel)
        file.analysis.reset();
      else
        publish(file);
      return;
    } catch (const std::bad_alloc&) {
      file.analysis = Error{"out of memory"};
    } catch (const std::exception& exception) {
      file.analysis = Error{exception.what()};
    }
    publish(file);
  }

  void publish(const OpenFile& file) const {
    Json params{{"uri", file.uri}, {"diagnostics", diagnosticsOf(terms_, file)}};
    if (!file.version.is_null())
      params["version"] = file.version;
    notify("textDocument/publishDiagnostics", std::move(params));
  }

  const ServerOptions& options_;
  Terms terms_;
  Phase phase_ = Phase::Starting;
  std::map<std::string, OpenFile> files_;
  Inbox inbox_;
};

} // namespace

bool serve(const ServerOptions& options) {
  return Server(options).run();
}

} // namespace emend::lsp
