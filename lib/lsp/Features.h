#pragma once

// What the server says about one file, in the protocol's forms. Each function throws a Refusal if
// it cannot answer.

#include "emend/document/SyntaxTree.h"
#include "lsp/Buffer.h"
#include "lsp/Protocol.h"
#include "lsp/Server.h"

namespace emend::lsp {

/// What was agreed with the client.
struct Terms {
  /// What diagnostics name as their source.
  std::string source;
  PositionEncoding encoding = PositionEncoding::Utf16;
  /// If false, a diagnostic's notes are further lines of its message.
  bool takesRelatedInformation = true;
  /// Whether an edit can name the version of the file that it is for.
  bool takesVersionedEdits = false;
};

struct OpenFile {
  std::string uri;
  /// A number, or null if the client gave none.
  Json version;
  Buffer buffer;
  FileChecker check;
  /// Unset until the current text has been checked.
  std::optional<Result<Analysis>> analysis = {};
  /// Unset until it is asked for.
  std::optional<SyntaxTree> tree = {};
};

LspRange rangeFrom(const Json& range);

/// The diagnostics of a file that has been checked.
Json diagnosticsOf(const Terms& terms, const OpenFile& file);

/// A request about a file whose check succeeded.
struct Question {
  const Terms& terms;
  OpenFile& file;
  const Analysis& analysis;
  const Json& params;
};

Json codeActions(const Question& question);
Json completion(const Question& question);
Json foldingRanges(const Question& question);
Json selectionRanges(const Question& question);

} // namespace emend::lsp
