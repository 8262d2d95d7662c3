#pragma once

#include "cli/Command.h"
#include "cli/Inputs.h"
#include "cli/RunningProgram.h"
#include "emend/diagnostics/Render.h"
#include "text/TextRepairer.h"
#include "text/review/Review.h"

#include <map>

namespace emend::cli {

/// The options that check and fix share, after a command's own.
std::vector<Option> withCheckingOptions(std::vector<Option> own);

/// As withCheckingOptions, but only those that say how a file is read and repaired.
std::vector<Option> withLanguageOptions(std::vector<Option> own);

/// What those options ask for.
struct Plan {
  /// Lists the inputs, and sees that the options suit each of their languages.
  static Result<Plan> of(const Arguments& arguments);

  std::vector<InputFile> inputs;
  /// The command line, which must outlive the plan.
  const Arguments* arguments = nullptr;
  /// What --std names, or empty.
  std::string dialect = {};
  /// The folders that -I names.
  std::vector<std::string> includeFolders = {};
  /// Whether to repair against the regular approximation alone.
  bool approximates = false;
  /// How many of the best repairs to list for each file.
  std::uint64_t alternatives = 0;
  std::size_t jobs = 1;
  /// See RepairOptions::cancel.
  const std::atomic<bool>* cancel = nullptr;
};

/// The dialect that a file is read in.
Language languageFor(const SourceFile& file, const CatalogEntry& entry, const Plan& plan,
                     TextMemory* memory = nullptr);

struct LexedFile {
  static LexedFile of(std::string name, SourceText source, const CatalogEntry& entry,
                      const Plan& plan, TextMemory* memory = nullptr);

  Language language;
  SourceFile file;
  /// Its text is that of `file`.
  Lexed lexed;

  /// An alternative makes no claim to be minimal, so it gets no note on that.
  Report reportOnAlternative(Repair repair) const;
};

/// About how many bytes are read at a time of a file whose lines are repaired alone.
inline constexpr std::size_t pieceSize = 1 << 16;

/// A file, or a piece of one, and what is to be done about it.
struct Checked : Review {
  SourceFile file;
  std::vector<Report> alternatives = {};
  /// Whether more pieces of the file follow.
  bool continues = false;
  /// The dialect that it was read in. It is unset if there was nothing to read.
  std::optional<Language> language = {};
};

/// Checks files on one thread, with one repairer for each grammar so that its caches stay warm.
class Checker {
public:
  explicit Checker(const Plan& plan) : plan_(plan) {}

  /// The error gives the cause, without the path. Running out of memory is one, and more files
  /// can be checked after it. A file that should be read in pieces is not read: its result is an
  /// empty piece that continues.
  Result<Checked> check(const InputFile& input);

  /// As check(), with the text at hand. `memory` is as lexText() takes it.
  Result<Checked> check(const InputFile& input, SourceText source, TextMemory* memory = nullptr);

  /// The error says why the costs or the model do not suit the grammar.
  Result<TextRepairer*> repairerFor(const Language& language);

private:
  Result<ExplainedReport> repair(const Language& language, Lexed& lexed);
  Result<Checked> checkLexed(LexedFile file, const CatalogEntry& entry);

  const Plan& plan_;
  std::map<const Tables*, TextRepairer> repairers_;
};

} // namespace emend::cli
