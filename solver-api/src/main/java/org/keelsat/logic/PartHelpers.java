package org.keelsat.logic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.keelsat.internal.encode.ScopedMap;
import org.keelsat.internal.kernel.Kernel;

/**
 * Remembers the helpers of formulas' parts. A part that only one rule uses gets a helper which goes
 * with that rule. Any other gets a shared one, which lasts as long as its scope.
 */
final class PartHelpers {
  /** Literals that imply their formula. A formula's two signs have opposite ones. */
  final ScopedMap<Signed> shared = new ScopedMap<>();

  /** The parts, as positive, that have an owner's helper, and the same by owner. */
  private final ScopedMap<Signed> owners = new ScopedMap<>();

  private final Map<Integer, Set<Signed>> owned = new HashMap<>();

  void dropPopped(Kernel kernel) {
    shared.dropPopped(kernel);
    owners.dropPopped(
        kernel,
        (part, owner) ->
            owned.computeIfPresent(
                owner, (key, parts) -> parts.remove(part) && parts.isEmpty() ? null : parts));
  }

  boolean hasShared(Formula part) {
    return shared.get(new Signed(part, true)) != 0 || shared.get(new Signed(part, false)) != 0;
  }

  /** Tells whether an owner may have a part's helper, because nobody else has one. */
  boolean claim(Kernel kernel, Formula part, int owner) {
    Signed key = new Signed(part, true);
    if (hasShared(part) || owners.get(key) != 0) {
      return false;
    }
    owners.put(kernel, key, owner);
    owned.computeIfAbsent(owner, unused -> new HashSet<>()).add(key);
    return true;
  }

  void release(int owner) {
    owned.getOrDefault(owner, Set.of()).forEach(owners::remove);
    owned.remove(owner);
  }

  void copyFrom(PartHelpers other) {
    shared.copyFrom(other.shared);
    owners.copyFrom(other.owners);
    other.owned.forEach((owner, parts) -> owned.put(owner, new HashSet<>(parts)));
  }
}
