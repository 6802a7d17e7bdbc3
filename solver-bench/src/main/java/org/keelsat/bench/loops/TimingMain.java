package org.keelsat.bench.loops;

import java.util.ArrayList;
import java.util.List;
import org.keelsat.bench.loops.job.Job;
import org.keelsat.bench.loops.job.Loop;
import org.keelsat.bench.loops.job.Subject;
import org.keelsat.bench.process.HeapWatch;

/**
 * Times one loop on one solver: {@code TimingMain LOOP SOLVER VARIANT SIZE INSTANCES SECONDS}.
 * Prints each size's best {@link Cost} so far after every pass, since it may be cut off.
 */
final class TimingMain {
  static final String SMALL = "n";
  static final String LARGE = "10n";
  static final int FACTOR = 10;

  private final Loop loop;
  private final Contender contender;
  private final Variant variant;

  private TimingMain(Loop loop, Contender contender, Variant variant) {
    this.loop = loop;
    this.contender = contender;
    this.variant = variant;
  }

  public static void main(String[] args) {
    Loop loop = Loop.valueOf(args[0]);
    int size = Integer.parseInt(args[3]);
    int instances = Integer.parseInt(args[4]);
    new TimingMain(loop, Contender.valueOf(args[1]), Variant.valueOf(args[2]))
        .measure(
            loop.instances(size, instances),
            loop.instances(FACTOR * size, instances),
            Double.parseDouble(args[5]));
  }

  private void measure(List<Job> smallJobs, List<Job> largeJobs, double seconds) {
    smallJobs.forEach(this::check);
    Cost small = weigh(smallJobs);
    small.print(SMALL);
    check(largeJobs.get(0));
    Cost large = weigh(largeJobs);
    large.print(LARGE);
    // The small instances ran before the JIT had done its work, so they always run again.
    small = retime(smallJobs, small);
    small.print(SMALL);
    long start = System.nanoTime();
    while (System.nanoTime() - start + large.nanos() < seconds * 1e9) {
      large = retime(largeJobs, large);
      large.print(LARGE);
      small = retime(smallJobs, small);
      small.print(SMALL);
    }
  }

  /** A run of its own, since reading whole models would change the ticks and the time. */
  private void check(Job job) {
    Subject subject = contender.newSubject(loop).checkingModels();
    Trial trial = new Trial(job, subject, variant, /* eliminates= */ true);
    variant.confirm(subject);
    trial.run();
  }

  /** Runs the jobs, and also finds the heap that each solver holds at its end. */
  private Cost weigh(List<Job> jobs) {
    // Some garbage outlasts one collection, and would be put down to the first solver.
    HeapWatch.liveBytes();
    Cost total = Cost.NONE;
    for (Job job : jobs) {
      List<Trial> held = new ArrayList<>();
      Cost cost = runAndHold(job, held);
      long withSolver = HeapWatch.liveBytes();
      held.clear();
      total = total.plus(cost.withBytes(Math.max(0, withSolver - HeapWatch.liveBytes())));
    }
    return total;
  }

  /** A method of its own, so that no stale local variable keeps the solver alive. */
  private Cost runAndHold(Job job, List<Trial> held) {
    held.add(newTrial(job));
    return held.get(0).run();
  }

  private Cost retime(List<Job> jobs, Cost best) {
    long nanos = jobs.stream().mapToLong(job -> newTrial(job).run().nanos()).sum();
    return best.withNanos(Math.min(best.nanos(), nanos));
  }

  private Trial newTrial(Job job) {
    return new Trial(job, contender.newSubject(loop), variant, /* eliminates= */ true);
  }
}
