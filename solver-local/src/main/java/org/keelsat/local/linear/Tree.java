package org.keelsat.local.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.keelsat.local.problem.MaxSatBudget;

/** A depth-first search for points that cost at most a cutoff, in steps that are each short. */
public final class Tree {
  /** What a step has come to. */
  public enum Step {
    ONWARD,
    /** All columns are fixed, and satisfy the rows. The next step moves on. */
    POINT,
    /** No further point is within the cutoff. The next step starts again at the root. */
    EXHAUSTED,
    /** The basis has grown too large to go on. */
    OUT_OF_ROOM
  }

  /** A node: the columns fixed in it, its relaxation's cost, and its safe bound. */
  private record Node(int size, double cost, double bound) {}

  /** Fixes a column that had some value in a node's relaxation. */
  private record Branch(Node node, int column, double from, int value, boolean isSecond) {}

  private static final int PIVOTS_PER_STEP = 100;
  private static final int PIVOTS_PER_PROBE = 30;
  private static final int MOST_PROBED = 8;
  private static final double WHOLE = 1e-6;

  /** The simplex method goes this far past the cutoff, for the safe bound to follow. */
  private static final double OVERSHOOT = 0.05;

  private static final double RELATIVE_OVERSHOOT = 4e-6;

  private final Program program;
  private final Meter meter;
  private final Box box;
  private final DualSimplex simplex;
  private final Vertex saved;
  private final SafeBound safe;
  private final PseudoCosts pseudoCosts;
  private final Deque<Branch> path = new ArrayDeque<>();
  private final boolean hopeless;
  private final int rootSize;
  private double nodeBound;
  private boolean isRootSolved;
  private boolean isFresh;
  private boolean isAtPoint;
  private double rootBound = Double.NEGATIVE_INFINITY;

  /** Starts at the root. */
  public Tree(Program program, MaxSatBudget budget) {
    this.program = program;
    meter = new Meter(budget);
    box = new Box(program, meter);
    hopeless = !box.propagate();
    rootSize = box.size();
    simplex = new DualSimplex(program, box, meter);
    saved = new Vertex(program, meter);
    safe = new SafeBound(program, box, meter);
    pseudoCosts = new PseudoCosts(program.columnCount());
  }

  /** Tells whether the first relaxation has been solved. */
  public boolean isRootSolved() {
    return isRootSolved;
  }

  /** Returns a cost that no point is below. */
  public long rootBound() {
    return (long) Math.ceil(rootBound);
  }

  /** Returns the kernel's literals that hold at a point. */
  public int[] point() {
    int[] literals = new int[program.columnCount()];
    Arrays.setAll(literals, column -> (2 * box.lower[column] - 1) * program.variables[column]);
    return literals;
  }

  /** Goes on. Until the tree is exhausted, the cutoff may fall but not rise. */
  public Step step(long cutoff) {
    meter.settle();
    if (hopeless || isAtPoint || !box.propagate()) {
      return backtrack(cutoff);
    }
    boolean finished = simplex.solve(past(cutoff), PIVOTS_PER_STEP);
    boolean cut = isCut(cutoff);
    if (!finished && !cut) {
      return simplex.isOutOfRoom() ? Step.OUT_OF_ROOM : Step.ONWARD;
    }
    isRootSolved = true;
    if (isFresh) {
      Branch branch = path.element();
      pseudoCosts.record(branch.column, branch.from, branch.value, gain(branch.node.cost, cutoff));
      isFresh = false;
    }
    if (cut) {
      return backtrack(cutoff);
    }
    nodeBound = simplex.isRay ? Double.NEGATIVE_INFINITY : safe.last();
    if (!simplex.isRay) {
      safe.fixDearColumns(cutoff);
    }
    int size = box.size();
    if (!box.propagate()) {
      return backtrack(cutoff);
    } else if (box.size() == program.columnCount()) {
      isAtPoint = true;
      return Step.POINT;
    }
    return box.size() == size || isVertexInBox() ? branch(cutoff) : Step.ONWARD;
  }

  private double past(long cutoff) {
    return (double) cutoff + OVERSHOOT + RELATIVE_OVERSHOOT * (double) Math.abs(cutoff);
  }

  private double gain(double before, long cutoff) {
    return (simplex.isRay ? past(cutoff) : simplex.cost()) - before;
  }

  private boolean isCut(long cutoff) {
    if (simplex.isRay) {
      return safe.refutes(simplex.multipliers);
    }
    double bound = safe.of(simplex.multipliers);
    if (box.size() == rootSize && bound > rootBound) {
      rootBound = bound;
    }
    return bound > (double) cutoff;
  }

  private boolean isVertexInBox() {
    double[] values = simplex.vertex.values;
    for (int column = 0; column < program.columnCount(); column++) {
      if (values[column] < box.lower[column] - WHOLE
          || values[column] > box.upper[column] + WHOLE) {
        return false;
      }
    }
    return true;
  }

  private Step backtrack(long cutoff) {
    isAtPoint = false;
    isFresh = false;
    while (!path.isEmpty()) {
      Branch done = path.pop();
      if (!done.isSecond && !(done.node.bound > (double) cutoff)) {
        box.undoTo(done.node.size);
        enter(new Branch(done.node, done.column, done.from, 1 - done.value, true));
        return Step.ONWARD;
      }
    }
    box.undoTo(rootSize);
    return Step.EXHAUSTED;
  }

  private void enter(Branch branch) {
    path.push(branch);
    box.fix(branch.column, branch.value);
    isFresh = isFractional(branch.from);
  }

  private Step branch(long cutoff) {
    double[] values = simplex.vertex.values;
    IntArrayList fractional = new IntArrayList();
    for (int column = 0; column < program.columnCount(); column++) {
      if (box.isFree(column) && isFractional(values[column])) {
        fractional.add(column);
      }
    }
    meter.count(4L * program.columnCount());
    if (fractional.isEmpty()) {
      return roundAll(cutoff);
    } else if (probeUnknown(fractional, cutoff)) {
      int best = fractional.getInt(0);
      for (int column : fractional) {
        boolean better =
            pseudoCosts.score(column, values[column]) > pseudoCosts.score(best, values[best]);
        best = better ? column : best;
      }
      enterNearest(best);
    }
    return Step.ONWARD;
  }

  /** Each column is a branch, so nothing is lost if the vertex only looked like a point. */
  private Step roundAll(long cutoff) {
    for (int column = 0; column < program.columnCount(); column++) {
      if (box.isFree(column)) {
        enterNearest(column);
        if (!box.propagate()) {
          return backtrack(cutoff);
        }
      }
    }
    return Step.ONWARD;
  }

  private void enterNearest(int column) {
    double from = simplex.vertex.values[column];
    Node node = new Node(box.size(), simplex.cost(), nodeBound);
    enter(new Branch(node, column, from, from < 0.5 ? 0 : 1, false));
  }

  /** Tries both values of some columns without a history. Returns false if that has fixed one. */
  private boolean probeUnknown(IntArrayList fractional, long cutoff) {
    double[] values = simplex.vertex.values;
    IntArrayList unknown = new IntArrayList(fractional);
    unknown.removeIf(pseudoCosts::isKnown);
    if (unknown.isEmpty()) {
      return true;
    }
    unknown.sort(
        (one, other) -> Double.compare(Math.abs(values[one] - 0.5), Math.abs(values[other] - 0.5)));
    saved.copyFrom(simplex.vertex);
    for (int column : unknown.subList(0, Math.min(MOST_PROBED, unknown.size()))) {
      for (int value = 1; value >= 0; value--) {
        if (fails(column, value, cutoff)) {
          box.fix(column, 1 - value);
          return false;
        }
      }
    }
    return true;
  }

  private boolean fails(int column, int value, long cutoff) {
    double from = simplex.vertex.values[column];
    double before = simplex.cost();
    int size = box.size();
    box.fix(column, value);
    boolean failed = !box.propagate();
    if (!failed) {
      failed = simplex.solve(past(cutoff), PIVOTS_PER_PROBE) && isCut(cutoff);
    }
    pseudoCosts.record(column, from, value, (failed ? past(cutoff) : simplex.cost()) - before);
    box.undoTo(size);
    simplex.vertex.copyFrom(saved);
    return failed;
  }

  private static boolean isFractional(double value) {
    return value > WHOLE && value < 1 - WHOLE;
  }
}
