# Sorts C++ sources into groups that may be compiled as one translation unit, and prints each group
# on a line, with tabs between its files.
#   awk -v root=CHECKOUT -f group.awk FILE...
#
# In one unit, a file sees the private names of those before it, and the headers that they include.
# So a file joins the first group in which no private name could change its meaning. Declarations are
# found by their place in column 0, where clang-format puts them.

# The name that a line declares, or "".
function declared(line) {
  if (line !~ /^[A-Za-z_[]/ || line ~ /^(namespace|template|public|private|protected|static_assert)/ ||
      line ~ /^(TEST|INSTANTIATE)/)
    return ""
  gsub(/\[\[[^]]*\]\]/, "", line)
  if (line ~ /^(struct|class|enum|union) /)
    sub(/( final)?( : .*| \{.*|;)$/, "", line)
  else
    sub(/ *[(={[;].*/, "", line)
  return match(line, /(^|[ &*])[A-Za-z_][A-Za-z0-9_]*$/) ? word(substr(line, RSTART)) : ""
}

function word(text) {
  sub(/^[^A-Za-z_]*/, "", text)
  return text
}

function exists(path,    line, found) {
  found = (getline line < path) >= 0
  close(path)
  return found
}

function resolve(name, from,    folders, count, i) {
  sub(/\/[^\/]*$/, "", from)
  if (exists(from "/" name))
    return from "/" name
  count = split("include lib grammars tests demo-compiler", folders, " ")
  for (i = 1; i <= count; i++)
    if (exists(root "/" folders[i] "/" name))
      return root "/" folders[i] "/" name
  return ""
}

# Notes what a file declares, includes and uses.
function scan(path,    line, name, isHeader, isPrivate, names, count, i, wanted) {
  if (path in includes)
    return
  includes[path] = ""
  isHeader = path ~ /\.h$/
  while ((getline line < path) > 0) {
    if (line ~ /^#include "/) {
      split(line, names, "\"")
      wanted = wanted "\t" names[2]
      continue
    }
    if (!isHeader && line ~ /^(#define|#pragma|using namespace)/ && line !~ /_literals;$/)
      isAlone[path] = 1
    if (line ~ /^namespace \{/)
      isPrivate = 1
    else if (line ~ /^\} \/\/ namespace$/)
      isPrivate = 0
    gsub(/"([^"\\]|\\.)*"|\/\/.*/, "", line)
    if ((name = declared(line)) != "" && (isHeader || isPrivate || line ~ /^(static|using) /))
      declares[path] = declares[path] " " name
    if (!isHeader && line ~ /^using .*::/ && match(line, /[A-Za-z0-9_]+;$/) && line !~ /=/)
      imports[path, substr(line, RSTART, RLENGTH - 1)] = 1
    if (!isHeader) {
      gsub(/(\.|->|std::|llvm::)[A-Za-z_0-9]+/, "", line)
      count = split(line, names, /[^A-Za-z0-9_]+/)
      for (i = 1; i <= count; i++)
        uses[path, names[i]] = 1
    }
  }
  close(path)
  count = split(wanted, names, "\t")
  for (i = 2; i <= count; i++)
    if ((name = resolve(names[i], path)) != "") {
      includes[path] = includes[path] "\t" name
      scan(name)
    }
}

# Notes the names that reach `source` from the headers that `path` includes.
function import(source, path,    headers, count, i, names, nameCount, j) {
  count = split(includes[path], headers, "\t")
  for (i = 2; i <= count; i++)
    if (!((source, headers[i]) in reaches)) {
      reaches[source, headers[i]] = 1
      nameCount = split(declares[headers[i]], names, " ")
      for (j = 1; j <= nameCount; j++)
        imports[source, names[j]] = 1
      import(source, headers[i])
    }
}

function mayFollow(earlier, later,    names, count, i) {
  if (earlier in isAlone || later in isAlone)
    return 0
  count = split(declares[earlier], names, " ")
  for (i = 1; i <= count; i++)
    if ((later, names[i]) in uses || (later, names[i]) in imports)
      return 0
  count = split(declares[later], names, " ")
  for (i = 1; i <= count; i++)
    if ((earlier, names[i]) in imports)
      return 0
  return 1
}

function mayJoin(group, source,    members, count, i) {
  count = split(groups[group], members, "\t")
  for (i = 1; i <= count; i++)
    if (!mayFollow(members[i], source))
      return 0
  return 1
}

BEGIN {
  for (argument = 1; argument < ARGC; argument++) {
    source = ARGV[argument]
    scan(source)
    import(source, source)
    for (group = 1; group <= groupCount && !mayJoin(group, source); group++)
      continue
    if (group > groupCount)
      groups[++groupCount] = source
    else
      groups[group] = groups[group] "\t" source
  }
  for (group = 1; group <= groupCount; group++)
    print groups[group]
}
