package org.keelsat.lab.experiment;

/** Hears how far long work has come, on the thread that started the work. */
@FunctionalInterface
public interface Progress {
  /** Reports that {@code done} of a stage's {@code total} steps are over, resumed ones included. */
  void update(String stage, long done, long total);
}
