package org.keelsat.bench.instances;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelsat.bench.report.BenchException;
import org.keelsat.bench.report.Problems;
import org.keelsat.internal.io.WholeFile;
import org.keelsat.lab.support.Archives;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "fetch", description = "Downloads the instances of a manifest, and checks them.")
public final class FetchCommand implements Callable<Integer> {
  private static final int PATIENCE_MILLISECONDS = 60_000;
  private static final int MOST_BYTES = 1 << 28;

  @Spec @Nullable CommandSpec spec;

  @Parameters(paramLabel = "MANIFEST", description = "One of solver-bench/instances.")
  Path manifest = Path.of("");

  @Option(
      names = "--output",
      required = true,
      paramLabel = "FOLDER",
      description = "For the files.")
  Path folder = Path.of("");

  @Option(names = "--server", paramLabel = "URL", description = "Serves OWNER/NAME/HEAD/PATH.")
  URI server = URI.create("https://raw.githubusercontent.com");

  @Override
  public Integer call() throws IOException {
    BenchException.require(
        String.valueOf(server.getScheme()).matches("https?"),
        "--server must be an http or https URL");
    List<Listed> all = Listed.in(manifest);
    Files.createDirectories(folder);
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    List<String> problems = new ArrayList<>();
    for (Listed listed : all) {
      Path file = folder.resolve(listed.name());
      try {
        if (!Files.exists(file)) {
          download(listed, file);
        } else if (!listed.matches(Files.readAllBytes(file))) {
          problems.add(file + " is there with another checksum; move it away to fetch it");
        }
      } catch (IOException failure) {
        problems.add(listed.name() + " from " + listed.addressOn(server) + ": " + failure);
      }
    }
    out.printf(
        "%d of %d files are in %s, and checked.%n",
        all.size() - problems.size(), all.size(), folder);
    return Problems.conclude(problems, out);
  }

  private void download(Listed listed, Path file) throws IOException {
    URLConnection connection = listed.addressOn(server).toURL().openConnection();
    connection.setConnectTimeout(PATIENCE_MILLISECONDS);
    connection.setReadTimeout(PATIENCE_MILLISECONDS);
    byte[] content;
    try (InputStream packed = connection.getInputStream();
        InputStream in = Archives.unpacked(packed)) {
      content = in.readNBytes(MOST_BYTES);
    }
    if (!listed.matches(content)) {
      throw new IOException("the checksum is not the manifest's");
    }
    try (WholeFile whole = new WholeFile(file)) {
      whole.stream().write(content);
      whole.commit();
    }
  }
}
