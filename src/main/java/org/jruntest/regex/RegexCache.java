package org.jruntest.regex;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A bounded cache of compiled patterns that threads may share.
 *
 * <p>It keeps two generations. When the young one is full it becomes the old one, and a pattern
 * that is used again moves back. So a stream of patterns that are used once does not push out those
 * in steady use, and a hit takes no lock.
 */
public final class RegexCache {
  private static final int DEFAULT_GENERATION_SIZE = 512;

  private final int generationSize;
  private volatile Map<Key, Regex> young = new ConcurrentHashMap<>();
  private volatile Map<Key, Regex> old = Map.of();

  /** Makes a cache for about a thousand patterns. */
  public RegexCache() {
    this(DEFAULT_GENERATION_SIZE);
  }

  RegexCache(int generationSize) {
    this.generationSize = generationSize;
  }

  /**
   * Returns the compiled form of a pattern, as {@link Regex#compile(String, int)} does.
   *
   * @throws RegexException if the pattern is malformed or too complex
   */
  public Regex get(String pattern, int flags) {
    Key key = new Key(pattern, flags);
    Regex regex = young.get(key);
    if (regex == null) {
      regex = old.get(key);
      if (regex == null) {
        regex = Regex.compile(pattern, flags);
      }
      remember(key, regex);
    }
    return regex;
  }

  private synchronized void remember(Key key, Regex regex) {
    if (young.size() >= generationSize) {
      old = young;
      young = new ConcurrentHashMap<>(generationSize);
    }
    young.put(key, regex);
  }

  // The generated equals and hashCode are slow to start.
  private record Key(String pattern, int flags) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && flags == key.flags && pattern.equals(key.pattern);
    }

    @Override
    public int hashCode() {
      return pattern.hashCode() + flags;
    }
  }
}
