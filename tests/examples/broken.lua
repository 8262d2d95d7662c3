local function count(words)
  local counts = {}
  for _, word in ipairs(words) do
    if word != "" then
      counts[word] = (counts[word] or 0) + 1
  end
  return counts
end

print(count({"to", "be" "or", "not", "to", "be"}).be)
