package org.keelsat.count.circuit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Stopped;

/**
 * A smooth decision-DNNF in one array. A node stands for the models of its own product and, apart
 * from those, the models of its alternative. A product has some literals, some free variables, and
 * children that share no variable. Nodes come after those that they refer to, so the root is last.
 */
public final class Circuit {
  /** In place of an alternative. */
  public static final int NONE = -1;

  /** A node starts with its alternative, and where its free variables and its children start. */
  private static final int HEADER = 3;

  private final int variables;
  private final int[] words;
  private final int[] starts;

  private Circuit(int variables, int[] words, int[] starts) {
    this.variables = variables;
    this.words = words;
    this.starts = starts;
  }

  /** Returns the number of variables, with the constant. */
  public int variables() {
    return variables;
  }

  int root() {
    return starts.length - 2;
  }

  int alternative(int node) {
    return words[starts[node]];
  }

  int firstLiteral(int node) {
    return starts[node] + HEADER;
  }

  int firstFree(int node) {
    return words[starts[node] + 1];
  }

  int firstChild(int node) {
    return words[starts[node] + 2];
  }

  int end(int node) {
    return starts[node + 1];
  }

  /** Returns the literal, variable or child at a place between the bounds above. */
  int word(int place) {
    return words[place];
  }

  /** Collects nodes, and claims their memory together with that of their small counts. */
  public static final class Builder {
    /** A growing array is there twice for a moment. */
    private static final int BYTES_PER_WORD = 10;

    private static final int MOST_WORDS = 1 << 30;

    /** More become a tree, since multiplying them one by one would take quadratic time. */
    private static final int MOST_CHILDREN = 8;

    private final int variables;
    private final Budget budget;
    private final IntArrayList words = new IntArrayList();
    private final IntArrayList starts = IntArrayList.of(0);

    public Builder(int variables, Budget budget) {
      this.variables = variables;
      this.budget = budget;
    }

    /** Adds a node, and returns its number. */
    public int add(int alternative, IntList literals, IntList free, IntList children) {
      IntList factors = children;
      while (factors.size() > MOST_CHILDREN) {
        IntList products = new IntArrayList();
        for (int from = 0; from < factors.size(); from += MOST_CHILDREN) {
          IntList some = factors.subList(from, Math.min(factors.size(), from + MOST_CHILDREN));
          products.add(append(NONE, IntList.of(), IntList.of(), some));
        }
        factors = products;
      }
      return append(alternative, literals, free, factors);
    }

    private int append(int alternative, IntList literals, IntList free, IntList children) {
      long length = (long) HEADER + literals.size() + free.size() + children.size();
      budget.claim(BYTES_PER_WORD * length + Counts.COPIES * Long.BYTES);
      if (words.size() + length > MOST_WORDS) {
        throw new Stopped("the circuit outgrows an array");
      }
      int firstFree = words.size() + HEADER + literals.size();
      int firstChild = firstFree + free.size();
      words.add(alternative);
      words.add(firstFree);
      words.add(firstChild);
      words.addAll(literals);
      words.addAll(free);
      words.addAll(children);
      starts.add(words.size());
      return starts.size() - 2;
    }

    public Circuit build() {
      return new Circuit(variables, words.elements(), starts.toIntArray());
    }
  }
}
