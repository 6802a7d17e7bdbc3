package org.keelsat.spark;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.keelsat.Cnf;
import org.keelsat.Dimacs;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.support.Digests;

/** A file on one of Hadoop's file systems. The configuration is too large to send with each job. */
record HadoopSource(
    URI uri, String name, String family, Broadcast<SerializableConfiguration> hadoop)
    implements InstanceSource {

  @Override
  public Cnf load(Dimacs.WarningHandler warnings) throws IOException {
    try (InputStream in = open()) {
      return InstanceSource.read(in, name, warnings);
    }
  }

  /** It is that of the same bytes in a local file, so stored rows hold wherever the file moves. */
  @Override
  public String fingerprint() throws IOException {
    try (InputStream in = open()) {
      return Digests.of(in);
    }
  }

  private InputStream open() throws IOException {
    Path path = new Path(uri);
    FileSystem files = path.getFileSystem(hadoop.value().value());
    // The local one would look for a checksum file, and fails on a name with a colon.
    return (files instanceof LocalFileSystem local ? local.getRaw() : files).open(path);
  }
}
