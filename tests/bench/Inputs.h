#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace emend::bench {

using Texts = std::vector<std::string>;

/// True if the C programs are students' from ../shared/corpus, and false if they are made up here.
bool hasCorpus();

/// Small programs, each with a syntax error.
const Texts& brokenCPrograms();

/// Small programs that are legal by themselves and in a row.
const Texts& legalCPrograms();

/// One legal file of small programs in a row, with at least this many tokens.
std::string legalC(std::size_t tokens);

/// `legal` less `errors` of the ';' and ')' that it cannot do without, evenly spread.
std::string damageC(std::string legal, std::size_t errors);

/// The Lua libraries and scripts of Debian's nmap-common.
const Texts& luaFiles();

/// Debian's Python standard library.
const Texts& pythonFiles();

/// Small snippets with a syntax error: those of ../shared/corpus that no model was trained on, or
/// else functions of the library, each cut off before a ')'.
const Texts& brokenPythonSnippets();

/// The examples of toyc in a row, again and again up to a megabyte.
std::string legalToy();

/// A megabyte of C tokens in no order.
std::string randomC();

} // namespace emend::bench
