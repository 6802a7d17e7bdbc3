package org.keelsat.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.spark.FutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.AsyncRDDActions;
import org.jspecify.annotations.Nullable;
import org.keelsat.lab.support.Shutdown;
import scala.collection.immutable.Seq;
import scala.concurrent.ExecutionContext;
import scala.util.Try;

/**
 * Runs each piece of work as a Spark job of one task. So no piece waits for another, each can be
 * cancelled alone, and Spark delivers each result once, however often it has to start the task.
 */
final class Tasks implements AutoCloseable {
  private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";
  private static final String STOPPED = "the Spark context has stopped";

  private static final double GROWTH = 2;

  /** Fails a task so that Spark starts it again. With a cause, Spark might end the executor. */
  private static final class Setback extends Exception {
    private static final long serialVersionUID = 1;

    Setback(@Nullable String reason) {
      super(reason);
    }
  }

  interface Work<T> extends Serializable {
    T call() throws IOException, InterruptedException;
  }

  private final JavaSparkContext spark;
  private final Set<Future<?>> unfinished = ConcurrentHashMap.newKeySet();
  private boolean closed;

  Tasks(JavaSparkContext spark) {
    this.spark = spark;
  }

  /**
   * Starts the work. If it cannot be sent, or Spark gives up on it while the context lives, the
   * fallback turns the reason into a result, or throws.
   */
  @SuppressWarnings({"FutureReturnValueIgnored", "CollectionUndefinedEquality"}) // By identity.
  synchronized <T> CompletableFuture<T> submit(
      Class<T> type, Work<T> work, Function<String, T> fallback) {
    if (closed) {
      throw new IllegalStateException("the runner is closed");
    } else if (isEnding()) {
      throw new IllegalStateException(STOPPED);
    }
    try {
      encode(work);
    } catch (IOException unsendable) {
      return CompletableFuture.completedFuture("it cannot be sent to an executor: " + unsendable)
          .thenApply(fallback);
    }
    FutureAction<Seq<byte[]>> job = start(work);
    CompletableFuture<T> result = new CompletableFuture<>();
    unfinished.add(result);
    result.whenComplete(
        (value, failure) -> {
          unfinished.remove(result);
          if (result.isCancelled() && !spark.sc().isStopped()) {
            job.cancel();
          }
        });
    job.onComplete(end -> deliver(end, type, fallback, result), ExecutionContext.global());
    return result;
  }

  /**
   * Under dynamic allocation Spark asks for executors only while tasks wait, and for its ratio of
   * what they would need. So there it takes more tasks than can run to let the cluster double.
   */
  int parallelism() {
    SparkConf settings = spark.sc().conf();
    int cores = spark.sc().isStopped() ? 1 : spark.sc().defaultParallelism();
    int slots = Math.max(1, cores / settings.getInt("spark.task.cpus", 1));
    if (spark.isLocal() || !settings.getBoolean("spark.dynamicAllocation.enabled", false)) {
      return slots;
    }
    double ratio = settings.getDouble("spark.dynamicAllocation.executorAllocationRatio", 1);
    return (int) Math.ceil(GROWTH * slots / ratio);
  }

  @Override
  public synchronized void close() {
    closed = true;
    List.copyOf(unfinished).forEach(result -> result.cancel(true));
  }

  /** At the JVM's end a local executor stops before the context, and its tasks are not at fault. */
  private boolean isEnding() {
    return spark.sc().isStopped() || Shutdown.hasBegun();
  }

  /** The result travels as bytes, so that it does not matter which serializer Spark is set to. */
  private FutureAction<Seq<byte[]>> start(Work<?> work) {
    JavaRDD<byte[]> task = spark.parallelize(List.of(0), 1).map(unused -> perform(work));
    String callersSetting = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
    spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
    try {
      return new AsyncRDDActions<>(task.rdd(), task.classTag()).collectAsync();
    } finally {
      spark.setLocalProperty(INTERRUPT_ON_CANCEL, callersSetting);
    }
  }

  private static byte[] perform(Work<?> work) throws Setback, InterruptedException {
    try {
      return encode(work.call());
    } catch (IOException failure) {
      throw new Setback(failure.getMessage());
    } catch (OutOfMemoryError lack) {
      throw new Setback(lack.toString());
    }
  }

  private <T> boolean deliver(
      Try<Seq<byte[]>> end,
      Class<T> type,
      Function<String, T> fallback,
      CompletableFuture<T> result) {
    try {
      if (end.isSuccess()) {
        return result.complete(type.cast(decode(end.get().head())));
      } else if (isEnding()) {
        throw new IllegalStateException(STOPPED);
      }
      return result.complete(fallback.apply(reasonOf(end.failed().get())));
    } catch (IOException | ClassNotFoundException | RuntimeException | Error failure) {
      return result.completeExceptionally(failure);
    }
  }

  private static String reasonOf(Throwable abort) {
    return abort.getCause() instanceof Setback last
        ? String.valueOf(last.getMessage())
        : "Spark: " + String.valueOf(abort.getMessage()).lines().findFirst().orElse("");
  }

  private static byte[] encode(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object decode(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }
}
