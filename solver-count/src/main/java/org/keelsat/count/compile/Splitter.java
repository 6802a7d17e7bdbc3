package org.keelsat.count.compile;

import static org.keelsat.spi.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelsat.count.problem.Budget;
import org.keelsat.count.problem.Problem;
import org.keelsat.count.search.Propagation;
import org.keelsat.spi.Literals;

/**
 * Finds what has become of a component under the present assignment. All clauses stand in one list,
 * in which a split moves those of each part together. So it reads only the component's own.
 */
final class Splitter {
  /**
   * The remains of a component. Hidden variables are left out of the first two lists.
   *
   * @param literals those that are now true
   * @param free the open variables that no clause constrains any more
   */
  record Parts(IntList literals, IntList free, List<Component> components) {}

  private final Propagation state;
  private final Residue residue;
  private final Budget budget;
  private final boolean[] counted;
  private final int[][] clauses;
  private final int[] list;

  /** By variable: another one of its part, on a path to the one that leads it. */
  private final int[] links;

  /** By leading variable: its place among the groups of this split, or -1. */
  private final int[] groupOf;

  private final int[] frequencies;

  /**
   * The clauses that matter, each complemented if it is shortened, and an open variable of each.
   */
  private final int[] kept;

  private final int[] keptVariables;
  private final int[] shortened;
  private final List<Group> groups = new ArrayList<>();
  private final Key.Encoder keys = new Key.Encoder();

  /** A part while it is counted, and then filled. */
  private static final class Group {
    private int[] variables = {};
    private int variableCount;
    private int clauseCount;
    private int from;
    private int shortenedCount;
  }

  Splitter(Problem problem, Propagation state, Budget budget) {
    this.state = state;
    this.budget = budget;
    counted = problem.counted();
    clauses = problem.clauses().toArray(int[][]::new);
    residue = new Residue(clauses, problem, state, budget);
    list = IntStream.range(0, clauses.length).toArray();
    links = new int[problem.constrained()];
    groupOf = new int[links.length];
    frequencies = new int[links.length];
    kept = new int[clauses.length];
    keptVariables = new int[clauses.length];
    shortened = new int[clauses.length];
  }

  /** Returns in how many clauses that matter the last split has found a variable. */
  int frequency(int variable) {
    return frequencies[variable];
  }

  Parts splitAll() {
    return split(IntStream.range(1, links.length).toArray(), 0, list.length);
  }

  /** Propagation must have ended without a conflict. The parts of an earlier split become void. */
  Parts split(Component component) {
    return split(component.variables(), component.from(), component.to());
  }

  private Parts split(int[] variables, int from, int to) {
    residue.select(variables, list, from, to);
    for (int variable : variables) {
      links[variable] = variable;
      groupOf[variable] = -1;
      frequencies[variable] = 0;
    }
    int keptCount = 0;
    int end = from;
    for (int at = from; at < to; at++) {
      if (residue.matters(list[at])) {
        link(list[at], keptCount++);
      } else {
        list[end++] = list[at];
      }
    }
    Parts parts = new Parts(new IntArrayList(), new IntArrayList(), new ArrayList<>());
    group(variables, parts);
    distribute(variables, keptCount, end);
    for (Group group : groups) {
      parts.components.add(toComponent(group));
    }
    budget.spend(variables.length + 2L * keptCount);
    return parts;
  }

  /** Joins the open variables of a clause, and keeps it at a place. */
  private void link(int id, int place) {
    int leader = 0;
    boolean isShortened = false;
    for (int literal : clauses[id]) {
      int variable = variable(literal);
      if (!state.isOpen(variable)) {
        isShortened = true;
        continue;
      }
      frequencies[variable]++;
      int other = leaderOf(variable);
      if (leader != 0 && other != leader) {
        links[Math.max(leader, other)] = Math.min(leader, other);
      }
      leader = leader == 0 ? other : Math.min(leader, other);
    }
    assert leader != 0 : "propagation has left no clause false";
    kept[place] = isShortened ? ~id : id;
    keptVariables[place] = leader;
  }

  private int leaderOf(int start) {
    int variable = start;
    while (links[variable] != variable) {
      links[variable] = links[links[variable]];
      variable = links[variable];
    }
    return variable;
  }

  /** Each link leads to a smaller variable, so in ascending order it leads to a known group. */
  private void group(int[] variables, Parts parts) {
    groups.clear();
    for (int variable : variables) {
      if (frequencies[variable] > 0) {
        if (links[variable] == variable) {
          groupOf[variable] = groups.size();
          groups.add(new Group());
        }
        groupOf[variable] = groupOf[links[variable]];
        groups.get(groupOf[variable]).variableCount++;
      } else if (counted[variable] && state.isOpen(variable)) {
        parts.free.add(variable);
      } else if (counted[variable]) {
        parts.literals.add(Literals.of(variable, state.isTrue(Literals.of(variable, true))));
      }
    }
  }

  /** Fills the groups, whose clauses follow each other in the list from a place on. */
  private void distribute(int[] variables, int keptCount, int start) {
    for (int place = 0; place < keptCount; place++) {
      groups.get(groupOf[keptVariables[place]]).clauseCount++;
    }
    int next = start;
    for (Group group : groups) {
      group.variables = new int[group.variableCount];
      group.variableCount = 0;
      group.from = next;
      next += group.clauseCount;
      group.clauseCount = 0;
    }
    for (int variable : variables) {
      if (frequencies[variable] > 0) {
        Group group = groups.get(groupOf[variable]);
        group.variables[group.variableCount++] = variable;
      }
    }
    for (int place = 0; place < keptCount; place++) {
      Group group = groups.get(groupOf[keptVariables[place]]);
      int id = kept[place] < 0 ? ~kept[place] : kept[place];
      list[group.from + group.clauseCount++] = id;
      if (kept[place] < 0) {
        shortened[group.from + group.shortenedCount++] = id;
      }
    }
  }

  private Component toComponent(Group group) {
    int end = group.from + group.shortenedCount;
    Arrays.sort(shortened, group.from, end);
    keys.append(group.variables, 0, group.variableCount).append(shortened, group.from, end);
    return new Component(group.variables, group.from, group.from + group.clauseCount, keys.take());
  }
}
