def count(words):
    counts = dict(empty=0
    for word in words
        counts[word] = counts.get(word, 0) + 1
      print "seen", word
    return counts
