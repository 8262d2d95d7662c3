#include "cli/Batch.h"

#include "cli/Output.h"
#include "cli/Pieces.h"
#include "support/Escape.h"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <system_error>
#include <thread>
#include <unistd.h>

namespace emend::cli {
namespace {

/// Threads that check the inputs a little ahead of the one that takes the results.
class Workers {
public:
  explicit Workers(const Plan& plan) : plan_(plan), slots_(slotsPerJob * plan.jobs) {
    threads_.reserve(plan.jobs);
    try {
      while (plan.jobs > 1 && threads_.size() < plan.jobs)
        threads_.emplace_back([this] { work(); });
    } catch (const std::system_error&) {
      // The system allows no more threads, so those that started do all the work.
    }
  }
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;

  ~Workers() {
    {
      const std::lock_guard lock(mutex_);
      started_ = plan_.inputs.size();
    }
    slotFreed_.notify_all();
    for (std::thread& thread : threads_)
      thread.join();
  }

  /// The result for the next input. With no threads, the caller does the work.
  Result<Checked> take() {
    if (threads_.empty())
      return ownChecker_.check(plan_.inputs[taken_++]);
    std::unique_lock lock(mutex_);
    std::optional<Result<Checked>>& slot = slots_[taken_ % slots_.size()];
    slotFilled_.wait(lock, [&] { return slot.has_value(); });
    Result<Checked> result = std::move(*slot);
    slot.reset();
    ++taken_;
    slotFreed_.notify_one();
    return result;
  }

  Checker& ownChecker() { return ownChecker_; }

private:
  /// Bounds the files that wait in memory behind a slow one.
  static constexpr std::size_t slotsPerJob = 16;

  void work() {
    Checker checker(plan_);
    std::unique_lock lock(mutex_);
    while (true) {
      const auto allStarted = [this] { return started_ == plan_.inputs.size(); };
      slotFreed_.wait(lock, [&] { return allStarted() || started_ < taken_ + slots_.size(); });
      if (allStarted())
        return;
      const std::size_t index = started_++;
      lock.unlock();
      Result<Checked> result = checker.check(plan_.inputs[index]);
      lock.lock();
      slots_[index % slots_.size()] = std::move(result);
      if (index == taken_)
        slotFilled_.notify_one();
    }
  }

  const Plan& plan_;
  Checker ownChecker_{plan_};
  std::vector<std::thread> threads_;
  std::mutex mutex_;
  std::condition_variable slotFilled_;
  std::condition_variable slotFreed_;
  std::vector<std::optional<Result<Checked>>> slots_;
  std::size_t started_ = 0;
  std::size_t taken_ = 0;
};

/// Counts files on a terminal, once a run has turned out to be long.
class Progress {
public:
  explicit Progress(std::size_t total)
      : total_(total), isWanted_(total > 1 && ::isatty(STDERR_FILENO) != 0) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { hideProgress(); }

  void update(std::size_t done) {
    if (!isWanted_ || Clock::now() < due_)
      return;
    showProgress("checked " + std::to_string(done) + " of " + countOf(total_, "file"));
    due_ = Clock::now() + std::chrono::milliseconds(100);
  }

private:
  using Clock = std::chrono::steady_clock;

  std::size_t total_;
  bool isWanted_;
  Clock::time_point due_ = Clock::now() + std::chrono::milliseconds(300);
};

} // namespace

void Tally::addFile(std::size_t editCount) {
  ++files;
  repairedFiles += editCount > 0 ? 1 : 0;
  edits += editCount;
}

void Tally::addFailure() {
  ++files;
  ++failedFiles;
}

Status Tally::status() const {
  return failedFiles > 0 ? Status::Failed : repairedFiles > 0 ? Status::Repaired : Status::Legal;
}

void Tally::summarize(std::string_view verb) const {
  if (files == 0 || (files == 1 && edits == 0))
    return;
  if (failedFiles == files)
    return printAside(countOf(failedFiles, "file") + " could not be processed\n");
  std::string line = std::string(verb) + ' ' + (edits == 0 ? "no errors" : countOf(edits, "error"));
  if (files > 1)
    line += " in " + (edits == 0 ? "" : std::to_string(repairedFiles) + " of ") +
            countOf(files - failedFiles, "file");
  if (failedFiles > 0)
    line += "; " + countOf(failedFiles, "file") + " could not be processed";
  printAside(line + '\n');
}

void checkAll(const Plan& plan, const Consumer& consume) {
  if (plan.inputs.empty())
    printAside(program().name + ": warning: found no files to check\n");
  Progress progress(plan.inputs.size());
  Workers workers(plan);
  for (std::size_t index = 0; index < plan.inputs.size() && print(""); ++index) {
    progress.update(index);
    const Result<Checked> checked = workers.take();
    if (checked && checked->continues)
      checkInPieces(workers.ownChecker(), plan.inputs[index], consume);
    else
      consume(plan.inputs[index], checked);
  }
}

} // namespace emend::cli
