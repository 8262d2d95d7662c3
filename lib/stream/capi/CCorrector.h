#pragma once

#include "emend/stream/CApi.h"
#include "emend/stream/detail/Stream.h"

#include <deque>
#include <exception>

namespace emend::inline stream_impl {

/// A corrector whose symbols are bytes, and whose hooks are C functions.
class CCorrector final : private detail::Source, private detail::Adapter {
public:
  CCorrector(const Grammar& grammar, const emend_options& options, emend_reading& reading);

  int next(void* value, void* location);
  void push(int code, const void* value, const void* location);

  /// Runs `work`. If it throws, the corrector has failed for good.
  template <typename Work>
  void guarded(Work work) {
    try {
      work();
    } catch (const std::bad_alloc&) {
      failure_ = "out of memory";
    } catch (...) {
      if (!std::current_exception())
        throw; // Not a C++ exception: the thread is being cancelled.
      failure_ = "a hook threw an exception";
    }
  }

  const Grammar& grammar() const { return grammar_; }
  detail::Stream& stream() { return stream_; }
  const detail::Stream& stream() const { return stream_; }
  const char* error() const;
  std::size_t diagnosticCount() const { return reports_.size(); }
  const emend_diagnostic& diagnostic(std::size_t index) const { return reports_[index].view; }

private:
  using Bytes = std::vector<std::byte>;

  /// Where the parts of a symbol stand. Its code is first.
  struct Shape {
    explicit Shape(const emend_options& options);
    std::size_t value;
    std::size_t location;
    std::size_t alignment;
    std::size_t size;
  };
  struct Pushed {
    int code;
    const void* value;
    const void* location;
  };
  /// Never moved, since `view` points into it.
  struct Report {
    Diagnostic diagnostic;
    std::string rendered;
    Bytes location;
    emend_diagnostic view;
  };

  static int& codeOf(void* symbol) { return *static_cast<int*>(symbol); }
  void* valueOf(void* symbol) const { return static_cast<std::byte*>(symbol) + shape_.value; }
  void* locationOf(const void* symbol) const;
  void locate(detail::Anchor anchor, void* location) const;

  int read(void* memory, Reading& reading) override;
  void makeUp(void* memory, const detail::Wanted& wanted) override;
  void discard(void* symbol) noexcept override;
  void passOver(void* symbol) override;
  std::optional<TokenKind> classify(const void* symbol) override;
  void setKind(void* symbol, TokenKind kind) override;
  detail::Place place(const void* symbol) const override;
  bool report(const Diagnostic& diagnostic, detail::Anchor anchor) override;

  Grammar grammar_;
  emend_options options_;
  emend_reading& reading_;
  Shape shape_;
  Bytes lexerLocation_;
  Bytes delivered_;
  bool started_ = false;
  std::optional<Pushed> pushed_;
  std::deque<Report> reports_;
  const char* failure_ = nullptr;
  bool failureDelivered_ = false;
  /// Last, because its destructor calls discard().
  detail::Stream stream_;
};

} // namespace emend::inline stream_impl
