package sempiler.runtime;

import java.util.Objects;

/** A hash table that remembers the order of insertion, and may change while it is being walked. */
class OrderedTable {
  /** Up to this size a search is linear, and there are no buckets to pay for. */
  private static final int LINEAR_LIMIT = 6;

  private static final int FIRST_BUCKET_COUNT = 16;

  /** Spreads hashes that differ only in their high bits, as those of doubles do. */
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  /** Stands for a key that is an {@code int}. Its hash tells which, so it needs no box. */
  private static final Object WHOLE = new Object();

  static final class Entry {
    private final Object key;
    Object value;

    /** Left to the table's owner. */
    int flags;

    private final int hash;
    private Entry nextInBucket;
    private Entry before;
    private Entry after;

    private Entry(Object key, int hash) {
      this.key = key;
      this.hash = hash;
    }

    Object key() {
      return key == WHOLE ? Double.valueOf(spread(hash)) : key;
    }

    /** It keeps the link backward, by which a walk finds its place again. */
    private void markRemoved() {
      after = this;
    }

    private boolean matches(Object otherKey, int otherHash) {
      return hash == otherHash && (key == otherKey || (key != null && key.equals(otherKey)));
    }
  }

  private Entry[] buckets;
  private Entry first;
  private Entry last;
  private int size;

  final int size() {
    return size;
  }

  final Entry find(Object key) {
    return key instanceof Double number && isInt(number)
        ? find(WHOLE, spread(number.intValue()))
        : find(key, hashOf(key));
  }

  final Entry find(double key) {
    return isInt(key) ? find(WHOLE, spread((int) key)) : find(Double.valueOf(key));
  }

  private Entry find(Object key, int hash) {
    if (buckets == null) {
      Entry entry = first;
      while (entry != null && !entry.matches(key, hash)) {
        entry = entry.after;
      }
      return entry;
    }
    Entry entry = buckets[bucketOf(hash)];
    while (entry != null && !entry.matches(key, hash)) {
      entry = entry.nextInBucket;
    }
    return entry;
  }

  final Entry findOrAdd(Object key) {
    return key instanceof Double number && isInt(number)
        ? findOrAdd(WHOLE, spread(number.intValue()))
        : findOrAdd(key, hashOf(key));
  }

  final Entry findOrAdd(double key) {
    return isInt(key) ? findOrAdd(WHOLE, spread((int) key)) : findOrAdd(Double.valueOf(key));
  }

  private Entry findOrAdd(Object key, int hash) {
    Entry entry = find(key, hash);
    return entry != null ? entry : append(new Entry(key, hash));
  }

  private Entry append(Entry entry) {
    entry.before = last;
    if (last == null) {
      first = entry;
    } else {
      last.after = entry;
    }
    last = entry;
    size++;
    if (buckets == null) {
      if (size > LINEAR_LIMIT) {
        rehash(FIRST_BUCKET_COUNT);
      }
    } else if (size > buckets.length / 2) {
      rehash(buckets.length * 2);
    } else {
      addToBucket(entry);
    }
    return entry;
  }

  final boolean remove(Object key) {
    Entry entry = find(key);
    if (entry != null) {
      unlink(entry);
    }
    return entry != null;
  }

  private void unlink(Entry entry) {
    if (buckets != null) {
      removeFromBucket(entry);
    }
    if (entry.before == null) {
      first = entry.after;
    } else {
      entry.before.after = entry.after;
    }
    if (entry.after == null) {
      last = entry.before;
    } else {
      entry.after.before = entry.before;
    }
    entry.markRemoved();
    size--;
  }

  final void clear() {
    while (first != null) {
      Entry entry = first;
      first = entry.after;
      entry.before = null;
      entry.markRemoved();
    }
    buckets = null;
    last = null;
    size = 0;
  }

  /**
   * The entry that now follows {@code entry}, which may since have been removed; the first for
   * null.
   */
  final Entry after(Entry entry) {
    Entry anchor = entry;
    while (anchor != null && anchor.after == anchor) {
      anchor = anchor.before;
    }
    return anchor == null ? first : anchor.after;
  }

  private void rehash(int bucketCount) {
    buckets = new Entry[bucketCount];
    for (Entry entry = first; entry != null; entry = entry.after) {
      addToBucket(entry);
    }
  }

  private void addToBucket(Entry entry) {
    int bucket = bucketOf(entry.hash);
    entry.nextInBucket = buckets[bucket];
    buckets[bucket] = entry;
  }

  private void removeFromBucket(Entry entry) {
    int bucket = bucketOf(entry.hash);
    Entry previous = buckets[bucket];
    if (previous == entry) {
      buckets[bucket] = entry.nextInBucket;
    } else {
      while (previous.nextInBucket != entry) {
        previous = previous.nextInBucket;
      }
      previous.nextInBucket = entry.nextInBucket;
    }
    entry.nextInBucket = null;
  }

  private int bucketOf(int hash) {
    return hash & (buckets.length - 1);
  }

  private static int hashOf(Object key) {
    if (key instanceof String text) {
      return spread(text.hashCode());
    }
    return spread(
        key instanceof Double number ? number.hashCode() * GOLDEN_RATIO : Objects.hashCode(key));
  }

  /** -0 is too, and so is one key with 0. */
  private static boolean isInt(double number) {
    return (int) number == number;
  }

  /** Its own inverse. */
  private static int spread(int hash) {
    return hash ^ (hash >>> 16);
  }
}
