package org.keelsat.examples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keelsat.Solver;

/**
 * Schedules jobs whose tasks each need one machine for a while. A variable orders each two tasks on
 * one machine, and {@link DifferenceLogic} works out the times.
 */
public final class JobShop {
  /**
   * For each job, its tasks in order as pairs of a machine and a duration (Fisher and Thompson
   * 1963).
   */
  static final int[][] SIX_BY_SIX = {
    {2, 1, 0, 3, 1, 6, 3, 7, 5, 3, 4, 6},
    {1, 8, 2, 5, 4, 10, 5, 10, 0, 10, 3, 4},
    {2, 5, 3, 4, 5, 8, 0, 9, 1, 1, 4, 7},
    {1, 5, 0, 5, 2, 5, 3, 3, 4, 8, 5, 9},
    {2, 9, 1, 3, 4, 5, 5, 4, 0, 3, 3, 1},
    {1, 3, 3, 3, 5, 9, 0, 10, 4, 4, 2, 1}
  };

  /** Its rest is its duration and that of the job's later tasks. */
  record Task(int job, int machine, int duration, int rest) {}

  final List<Task> tasks = new ArrayList<>();

  JobShop(int[][] jobs) {
    for (int job = 0; job < jobs.length; job++) {
      int first = tasks.size();
      for (int at = jobs[job].length - 2, rest = 0; at >= 0; at -= 2) {
        rest += jobs[job][at + 1];
        tasks.add(first, new Task(job, jobs[job][at], jobs[job][at + 1], rest));
      }
    }
  }

  /** Prints the length of a shortest schedule, and when each task starts. */
  public static void main(String[] args) {
    JobShop shop = new JobShop(SIX_BY_SIX);
    int[] starts = shop.shortest();
    System.out.println("length " + shop.length(starts));
    System.out.println("starts " + Arrays.toString(starts));
  }

  int[] shortest() {
    int[] best = within(tasks.stream().mapToInt(Task::duration).sum()).orElseThrow();
    while (true) {
      Optional<int[]> better = within(length(best) - 1);
      if (better.isEmpty()) {
        return best;
      }
      best = better.get();
    }
  }

  int length(int[] starts) {
    return IntStream.range(0, starts.length)
        .map(i -> starts[i] + tasks.get(i).duration)
        .max()
        .orElse(0);
  }

  private Optional<int[]> within(int length) {
    DifferenceLogic times =
        new DifferenceLogic(tasks.stream().mapToInt(task -> length - task.rest).toArray());
    try (Solver solver = Solver.create()) {
      for (int later = 0; later < tasks.size(); later++) {
        for (int earlier = 0; earlier < later; earlier++) {
          Task one = tasks.get(earlier);
          Task other = tasks.get(later);
          if (one.job == other.job && earlier + 1 == later) {
            times.require(earlier, later, one.duration, 0);
          } else if (one.job != other.job && one.machine == other.machine) {
            int inOrder = solver.newVariable().toDimacs();
            times.require(earlier, later, one.duration, inOrder);
            times.require(later, earlier, other.duration, -inOrder);
          }
        }
      }
      boolean fits = solver.addPropagator(times, times.literals()).solve().isSatisfiable();
      return fits ? Optional.of(times.times()) : Optional.empty();
    }
  }
}
