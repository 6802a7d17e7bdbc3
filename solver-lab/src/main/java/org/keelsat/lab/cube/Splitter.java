package org.keelsat.lab.cube;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.keelsat.Cnf;

/**
 * Splits a formula into cubes by look-ahead (Heule, Kullmann, Wieringa and Biere, 2011). A cube is
 * a list of DIMACS literals to assume.
 *
 * <p>Every assignment agrees with exactly one of the cubes. Those that the look-ahead refutes are
 * among them, so no answer rests on the splitter.
 */
public final class Splitter {
  static final int MAX_CUBES = 1_000_000;

  private final Assignment assignment;
  private final LookAhead lookAhead;
  private final boolean consistent;
  private final int rootSize;

  Splitter(Cnf formula) throws InterruptedException {
    assignment = new Assignment(formula);
    lookAhead = new LookAhead(assignment);
    consistent = assignment.assumeUnits();
    rootSize = assignment.size();
  }

  /**
   * Returns this many cubes, or fewer if the look-ahead decides them all. Neighbours share their
   * first literals. The same formula and count always give the same cubes.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 1,000,000
   */
  public static List<int[]> split(Cnf formula, int count) throws InterruptedException {
    checkCount(count);
    return new Splitter(formula)
        .split(IntList.of(), count).stream().map(IntList::toIntArray).toList();
  }

  /**
   * Writes iCNF: the clauses, then one query for each cube. A comment marks the queries as cubes,
   * so that {@code keelsat solve} stops at the first model. The stream needs no buffer; it is
   * flushed and left open.
   */
  public static void writeIcnf(Cnf formula, List<int[]> cubes, OutputStream out)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
    text.write("p inccnf\nc keelsat cubes\n");
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      writeLine(formula.clause(clause).toDimacs(), text);
    }
    for (int[] cube : cubes) {
      text.write("a ");
      writeLine(cube, text);
    }
    text.flush();
  }

  static int checkCount(int count) {
    if (count < 1 || count > MAX_CUBES) {
      throw new IllegalArgumentException(
          "the cubes must be from 1 to " + MAX_CUBES + ", not " + count);
    }
    return count;
  }

  /** Splits the piece with most free variables until there are enough; returns tree order. */
  List<IntList> split(IntList cube, int count) throws InterruptedException {
    IntList assumed = new IntArrayList(cube.intStream().map(assignment::fromDimacs).iterator());
    Node root = new Node(cube, assumed, 0);
    Queue<Node> hardestFirst = new PriorityQueue<>(Comparator.comparingInt(node -> node.assigned));
    hardestFirst.add(root);
    int pieces = 1;
    while (consistent && pieces < count && !hardestFirst.isEmpty()) {
      Node node = hardestFirst.remove();
      node.children = branch(node);
      hardestFirst.addAll(node.children);
      pieces += node.children.isEmpty() ? 0 : 1;
      assignment.undo(rootSize);
    }
    List<IntList> leaves = leavesOf(root);
    assert leaves.size() == pieces : "each split makes two pieces of one";
    return leaves;
  }

  private List<Node> branch(Node node) throws InterruptedException {
    LookAhead.@Nullable Choice choice =
        node.assumed.intStream().allMatch(assignment::assume) ? lookAhead.choose() : null;
    if (choice == null) {
      return List.of();
    }
    return List.of(
        child(node, choice.forced(), choice.literal()),
        child(node, choice.forced(), choice.literal() ^ 1));
  }

  private Node child(Node parent, IntList forced, int decision) {
    IntList cube = new IntArrayList(parent.cube);
    cube.add(assignment.toDimacs(decision));
    IntList assumed = new IntArrayList(parent.assumed);
    assumed.addAll(forced);
    assumed.add(decision);
    int mark = assignment.size();
    int assigned = assignment.assume(decision) ? assignment.size() : Integer.MAX_VALUE;
    assignment.undo(mark);
    return new Node(cube, assumed, assigned);
  }

  private static List<IntList> leavesOf(Node root) {
    List<IntList> leaves = new ArrayList<>();
    Deque<Node> unvisited = new ArrayDeque<>(List.of(root));
    while (!unvisited.isEmpty()) {
      Node node = unvisited.pop();
      if (node.children.isEmpty()) {
        leaves.add(node.cube);
      } else {
        unvisited.push(node.children.get(1));
        unvisited.push(node.children.get(0));
      }
    }
    return leaves;
  }

  private static void writeLine(int[] literals, Writer text) throws IOException {
    for (int literal : literals) {
      text.write(literal + " ");
    }
    text.write("0\n");
  }

  private static final class Node {
    final IntList cube;

    /** The cube and what failed literals force, in the assignment's numbering. */
    final IntList assumed;

    final int assigned;
    List<Node> children = List.of();

    Node(IntList cube, IntList assumed, int assigned) {
      this.cube = cube;
      this.assumed = assumed;
      this.assigned = assigned;
    }
  }
}
