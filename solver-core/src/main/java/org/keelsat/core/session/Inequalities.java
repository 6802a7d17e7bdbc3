package org.keelsat.core.session;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelsat.core.cutting.Groups;
import org.keelsat.core.store.Counters;
import org.keelsat.core.util.IntList;
import org.keelsat.internal.encode.Output;
import org.keelsat.internal.kernel.Inequality;
import org.keelsat.internal.kernel.Kernel;

/** Lists the given constraints for a linear relaxation, to which an encoding would be of no use. */
final class Inequalities {
  private Inequalities() {}

  static List<Inequality> of(Scopes scopes, GivenSums sums, Counters counters) {
    List<Inequality> all = new ArrayList<>();
    IntList selectors = new IntList();
    scopes.listAssumptions(selectors, false);
    for (int i = 0; i < selectors.size(); i++) {
      all.add(count(new int[] {selectors.get(i)}, 1));
    }
    for (GivenSums.Entry entry : sums.all()) {
      all.add(sum(entry.row.literals, entry.row.weights, entry.row.degree));
    }
    Groups groups = new Groups(counters);
    IntList given = scopes.clauses();
    for (int at = 0; at < given.size(); at += given.get(at) + 1) {
      int[] clause = Arrays.copyOfRange(given.array(), at + 1, at + 1 + given.get(at));
      if (isEncoding(clause, scopes)) {
        continue;
      }
      if (clause.length == 2) {
        groups.addClause(clause[0], clause[1]);
      } else {
        all.add(count(clause, 1));
      }
    }
    groups.passTo(group -> all.add(count(group, group.length - 1)));
    counters.ticks += given.size();
    return all;
  }

  private static boolean isEncoding(int[] clause, Scopes scopes) {
    for (int literal : clause) {
      if (scopes.isEncoding(literal >> 1)) {
        return true;
      }
    }
    return false;
  }

  private static Inequality count(int[] externals, int degree) {
    long[] ones = new long[externals.length];
    Arrays.fill(ones, 1);
    return sum(externals, ones, degree);
  }

  private static Inequality sum(int[] externals, long[] weights, long degree) {
    int[] literals = new int[externals.length];
    Arrays.setAll(literals, i -> WorkspaceKernel.kernelLiteral(externals[i]));
    return new Inequality(literals, weights, degree, Output.ALWAYS, Kernel.NO_OWNER);
  }
}
