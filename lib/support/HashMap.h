#pragma once

#include <llvm/ADT/DenseMap.h>

namespace emend::inline support_impl {

/// An llvm::DenseMap that survives std::bad_alloc. DenseMap records its new size before it has the
/// memory, and cannot even be destroyed if that fails; so this grows it from outside.
template <typename Key, typename Value>
class HashMap {
public:
  unsigned size() const { return map_.size(); }
  auto find(const Key& key) const { return map_.find(key); }
  auto end() const { return map_.end(); }
  void clear() { *this = HashMap(); }

  /// The entry for the key, and whether it was added just now, with this value.
  auto tryEmplace(const Key& key, Value value = {}) {
    if (map_.size() == room_) [[unlikely]]
      grow();
    return map_.try_emplace(key, std::move(value));
  }
  Value& operator[](const Key& key) { return tryEmplace(key).first->second; }

private:
  void grow() {
    // Just under three quarters of a power of two, which is as full as a DenseMap gets.
    const unsigned room = room_ == 0 ? 47 : 2 * room_;
    llvm::DenseMap<Key, Value> larger(room);
    larger.insert(map_.begin(), map_.end());
    map_.swap(larger);
    room_ = room;
  }

  llvm::DenseMap<Key, Value> map_;
  unsigned room_ = 0;
};

template <typename Key>
class HashSet {
public:
  /// True if the key is new.
  bool insert(const Key& key) { return keys_.tryEmplace(key).second; }
  bool contains(const Key& key) const { return keys_.find(key) != keys_.end(); }

private:
  HashMap<Key, bool> keys_;
};

} // namespace emend::inline support_impl
