package org.keelsat.lab.experiment;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Runs each job at once, after sending it through serialization as a cluster would. */
public final class WireRunner implements Runner {
  /** What stands in for a worker. */
  public interface Work {
    Row run(Job job) throws InterruptedException;
  }

  public final List<Job> jobs = new ArrayList<>();
  public Work work = Job::run;

  /** Makes up a row in which every counter is the cost. */
  public static Row row(Job job, Row.Outcome outcome, long cost) {
    String name = job.configuration().name();
    String instance = job.instance().name();
    return new Row(name, instance, job.seed(), outcome, 1, cost, cost, cost, cost, 1, 1, 0.25, "");
  }

  @Override
  public CompletableFuture<Row> submit(Job job) {
    jobs.add(job);
    try {
      return CompletableFuture.completedFuture((Row) sent(work.run((Job) sent(job))));
    } catch (IOException | ClassNotFoundException | InterruptedException failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }

  @Override
  public int parallelism() {
    return 1;
  }

  @Override
  public void close() {}

  private static Object sent(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
