#include "c/StandardNames.h"

#include <algorithm>

namespace emend::c {
namespace {

constexpr Role like(TokenKind kind) {
  return {Role::Shape::Token, kind};
}
constexpr Role attribute{Role::Shape::Nothing, Name, true};

// clang-format off
constexpr std::string_view types[] = {
    // Standard C
    "FILE", "atomic_bool", "atomic_char", "atomic_flag", "atomic_int", "atomic_llong",
    "atomic_long", "atomic_schar", "atomic_short", "atomic_size_t", "atomic_uchar", "atomic_uint",
    "atomic_ullong", "atomic_ulong", "atomic_ushort", "bool", "char8_t", "nullptr_t", "char16_t",
    "char32_t", "clock_t",
    "cnd_t", "div_t", "double_t", "fenv_t", "fexcept_t", "float_t", "fpos_t", "imaxdiv_t",
    "int16_t", "int32_t", "int64_t", "int8_t", "int_fast16_t", "int_fast32_t", "int_fast64_t",
    "int_fast8_t", "int_least16_t", "int_least32_t", "int_least64_t", "int_least8_t", "intmax_t",
    "intptr_t", "jmp_buf", "ldiv_t", "lldiv_t", "max_align_t", "mbstate_t", "memory_order", "mtx_t",
    "once_flag", "ptrdiff_t", "sig_atomic_t", "size_t", "thrd_start_t", "thrd_t", "time_t",
    "tss_dtor_t", "tss_t", "uint16_t", "uint32_t", "uint64_t", "uint8_t", "uint_fast16_t",
    "uint_fast32_t", "uint_fast64_t", "uint_fast8_t", "uint_least16_t", "uint_least32_t",
    "uint_least64_t", "uint_least8_t", "uintmax_t", "uintptr_t", "va_list", "wchar_t", "wctrans_t",
    "wctype_t", "wint_t",
    // POSIX, through the headers of standard C
    "fd_set", "gid_t", "mode_t", "off_t", "pid_t", "sigjmp_buf", "sigset_t", "ssize_t", "u_char",
    "u_int", "u_long", "u_short", "uid_t", "uint", "ulong", "ushort",
    // Built into GCC
    "_Decimal128", "_Decimal32", "_Decimal64", "__bf16", "__builtin_ms_va_list",
    "__builtin_sysv_va_list", "__builtin_va_list", "__float128", "__float80", "__fp16",
    "__int128_t", "__uint128_t",
    "_Float128", "_Float128x", "_Float16", "_Float32", "_Float32x", "_Float64", "_Float64x"};

constexpr StandardName macros[] = {
    {"__attribute__", attribute}, {"__attribute", attribute}, {"__declspec", attribute},
    {"_Pragma", attribute}, {"__extension__", {Role::Shape::Nothing}},
    {"__seg_fs", like(Const)}, {"__seg_gs", like(Const)},
    {"__builtin_convertvector", like(Macro)}, {"__builtin_offsetof", like(Macro)},
    {"__builtin_types_compatible_p", like(Macro)}, {"__builtin_va_arg", like(Macro)},
    {"offsetof", like(Macro)}, {"va_arg", like(Macro)},
    {"__DATE__", like(String)}, {"__FILE__", like(String)}, {"__TIME__", like(String)},
    {"__TIMESTAMP__", like(String)}, {"__VERSION__", like(String)},
    {"NULL", like(Number)}, {"BUFSIZ", like(Number), "stdio.h"}, {"EOF", like(Number), "stdio.h"},
    {"EXIT_FAILURE", like(Number), "stdlib.h"}, {"EXIT_SUCCESS", like(Number), "stdlib.h"},
    {"RAND_MAX", like(Number), "stdlib.h"}, {"M_PI", like(Number), "math.h"},
    {"CHAR_MAX", like(Number), "limits.h"}, {"CHAR_MIN", like(Number), "limits.h"},
    {"INT_MAX", like(Number), "limits.h"}, {"INT_MIN", like(Number), "limits.h"},
    {"LONG_MAX", like(Number), "limits.h"}, {"LONG_MIN", like(Number), "limits.h"},
    {"DBL_MAX", like(Number), "float.h"}, {"DBL_MIN", like(Number), "float.h"},
    {"FLT_MAX", like(Number), "float.h"}, {"FLT_MIN", like(Number), "float.h"},
    {"false", like(Number), "stdbool.h", true}, {"true", like(Number), "stdbool.h", true},
    {"alignas", like(Alignas), "stdalign.h", true}, {"alignof", like(Alignof), "stdalign.h", true},
    {"static_assert", like(StaticAssert), "assert.h", true},
    {"thread_local", like(ThreadLocal), "threads.h", true},
    // No header has these, and each parses like the older word.
    {"constexpr", like(Static), "-", true}, {"typeof_unqual", like(Typeof), "-", true},
    {"nullptr", like(Number), "-", true},
    {"_BitInt", {Role::Shape::Token, ExtendedType, true}, "-", true},
    {"complex", like(Complex), "complex.h"}, {"noreturn", like(Noreturn), "stdnoreturn.h"},
    {"and", like(And), "iso646.h"}, {"and_eq", like(AmpersandAssign), "iso646.h"},
    {"bitand", like(Ampersand), "iso646.h"}, {"bitor", like(Bar), "iso646.h"},
    {"compl", like(Tilde), "iso646.h"}, {"not", like(Not), "iso646.h"},
    {"not_eq", like(NotEqual), "iso646.h"}, {"or", like(Or), "iso646.h"},
    {"or_eq", like(BarAssign), "iso646.h"}, {"xor", like(Caret), "iso646.h"},
    {"xor_eq", like(CaretAssign), "iso646.h"}};

constexpr std::string_view headers[] = {
    "assert.h", "complex.h", "ctype.h", "errno.h", "fenv.h", "float.h", "inttypes.h", "iso646.h",
    "limits.h", "locale.h", "math.h", "setjmp.h", "signal.h", "stdalign.h", "stdarg.h",
    "stdatomic.h", "stdbit.h", "stdbool.h", "stdckdint.h",
    "stddef.h", "stdint.h", "stdio.h", "stdlib.h", "stdnoreturn.h",
    "string.h", "tgmath.h", "threads.h", "time.h", "uchar.h", "wchar.h", "wctype.h"};

constexpr std::string_view functions[] = {
    "abort", "assert", "atexit", "calloc", "close", "exit", "fclose", "fflush", "fgets", "fopen",
    "fprintf", "fputc", "fputs", "fread", "free", "fscanf", "fseek", "fwrite", "getchar", "longjmp",
    "malloc", "memcmp", "memcpy", "memmove", "memset", "perror", "printf", "putc", "putchar",
    "puts", "qsort", "realloc", "remove", "rewind", "scanf", "signal", "sleep", "snprintf",
    "sprintf", "srand", "sscanf", "strcat", "strcmp", "strcpy", "strlen", "strncat", "strncmp",
    "strncpy", "unlink", "va_copy", "va_end", "va_start", "vfprintf", "vprintf", "vsnprintf"};
// clang-format on

/// By length first, so that most comparisons read no text.
constexpr bool comesBefore(std::string_view left, std::string_view right) {
  return left.size() != right.size() ? left.size() < right.size() : left < right;
}

constexpr auto sortedNames = [] {
  std::array<StandardName, std::size(types) + std::size(macros)> all;
  auto* next = std::copy(std::begin(macros), std::end(macros), all.begin());
  for (const std::string_view type : types)
    *next++ = {type, like(TypeName)};
  std::sort(all.begin(), all.end(), [](const StandardName& left, const StandardName& right) {
    return comesBefore(left.name, right.name);
  });
  return all;
}();

constexpr NameFilter filter = [] {
  NameFilter result;
  for (const StandardName& each : sortedNames)
    result.add(each.name);
  return result;
}();

} // namespace

const StandardName* findStandardName(std::string_view name) {
  if (!filter.mayHold(name))
    return nullptr;
  const auto* const found =
      std::partition_point(sortedNames.begin(), sortedNames.end(),
                           [&](const StandardName& each) { return comesBefore(each.name, name); });
  return found != sortedNames.end() && found->name == name ? found : nullptr;
}

const NameFilter& standardNameFilter() {
  return filter;
}

bool isStandardHeader(std::string_view header) {
  return std::binary_search(std::begin(headers), std::end(headers), header);
}

bool isLaterKeyword(std::string_view word) {
  const StandardName* const standard = findStandardName(word);
  if (standard)
    return standard->isKeywordOfC23 && standard->role.kind != Number && word[0] != '_';
  return word == "inline" || word == "restrict" || word == "asm" || word == "typeof" ||
         word == "_Bool";
}

bool isStandardFunction(std::string_view name) {
  return std::binary_search(std::begin(functions), std::end(functions), name);
}

bool isFormatMacro(std::string_view name) {
  return name.size() > 4 && (name.starts_with("PRI") || name.starts_with("SCN")) &&
         std::string_view("diouxX").find(name[3]) != name.npos;
}

} // namespace emend::c
