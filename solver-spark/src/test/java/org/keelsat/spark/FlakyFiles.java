package org.keelsat.spark;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Paths;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local files under the scheme {@code flaky}, which a test can make fail on an executor. */
public final class FlakyFiles extends RawLocalFileSystem {
  static final String ROOT = "flaky://";

  /** The read that finds this file in the {@link Gate}'s folder takes it away, and fails. */
  static final String BROKEN = "broken";

  @Override
  public URI getUri() {
    return URI.create(ROOT + "/");
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    String gate = System.getenv(Gate.VARIABLE);
    if (gate != null && Files.deleteIfExists(Paths.get(gate, BROKEN))) {
      throw new IOException("the disk pretends to be away");
    }
    return super.open(file, bufferSize);
  }
}
