package org.keelsat.lab.cube;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Sets of literals that contradict the formula, in a trie that finds those within a cube. */
final class Cores {
  private final Node root = new Node();

  /** A core that is its whole cube is dropped: cubes are disjoint, so it refutes no other. */
  void add(IntList core, IntList cube) {
    if (core.size() < cube.size()) {
      Node node = root;
      for (int literal : core.toIntArray()) {
        node = node.next.computeIfAbsent(literal, unseen -> new Node());
      }
      node.endsCore = true;
    }
  }

  boolean refute(IntList cube) {
    Deque<Node> within = new ArrayDeque<>(List.of(root));
    while (!within.isEmpty()) {
      Node node = within.pop();
      if (node.endsCore) {
        return true;
      }
      for (int i = 0; i < cube.size(); i++) {
        Node next = node.next.get(cube.getInt(i));
        if (next != null) {
          within.push(next);
        }
      }
    }
    return false;
  }

  private static final class Node {
    final Int2ObjectMap<Node> next = new Int2ObjectOpenHashMap<>(1);
    boolean endsCore;
  }
}
