#pragma once

#include "emend/document/SyntaxTree.h"
#include "lsp/Buffer.h"

namespace emend::lsp {

/// Whole lines that an editor can hide behind the first of them.
struct Fold {
  std::uint32_t firstLine = 0;
  std::uint32_t lastLine = 0;
};

/// At most one fold for each first line, in order. `tree` is that of the buffer's text.
std::vector<Fold> findFolds(const SyntaxTree& tree, const Buffer& buffer);

} // namespace emend::lsp
