package org.keelsat.cli.io;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.keelsat.lab.experiment.Progress;

/** A progress bar on standard error: redrawn on a terminal, and a line now and then in a log. */
public final class ProgressLine implements Progress, AutoCloseable {
  private static final int WIDTH = 79;

  private final Console console;
  private final boolean quiet;
  private final boolean terminal = isTerminal();
  private @Nullable ProgressBar bar;
  private String shown = "";

  public ProgressLine(Console console, boolean quiet) {
    this.console = console;
    this.quiet = quiet;
  }

  @Override
  public void update(String stage, long done, long total) {
    if (quiet) {
      return;
    }
    if (bar == null || !bar.getTaskName().equals(stage)) {
      close();
      bar =
          new ProgressBarBuilder()
              .setTaskName(stage)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(terminal ? 250 : 15_000)
              .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      if (terminal) {
        console.err().println();
      }
    }
  }

  /** From Java 22 there may be a console without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    java.io.Console attached = System.console();
    try {
      return attached != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(attached);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  private synchronized void show(String line) {
    if (line.equals(shown)) {
      return;
    }
    shown = line;
    console.err().print(terminal ? "\r" + line : line + System.lineSeparator());
    console.err().flush();
  }
}
