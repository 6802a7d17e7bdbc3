package org.keelsat.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.keelsat.lab.experiment.InstanceSource;
import org.keelsat.lab.support.FileNames;

/** Finds formulas on Hadoop's file systems, and gives them the families that local ones get. */
final class HadoopListing {
  private final FileSystem files;
  private final Broadcast<SerializableConfiguration> hadoop;
  private final Map<String, InstanceSource> byName = new TreeMap<>();

  private HadoopListing(JavaSparkContext spark, Path path) throws IOException {
    files = path.getFileSystem(spark.hadoopConfiguration());
    hadoop = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
  }

  static List<InstanceSource> of(JavaSparkContext spark, String written) throws IOException {
    List<InstanceSource> found;
    try {
      Path path = new Path(written);
      found = new HadoopListing(spark, path).list(path);
    } catch (FileNotFoundException missing) {
      throw new IOException(written + ": no such file or folder", missing);
    } catch (IOException | RuntimeException failure) {
      throw new IOException(written + ": cannot be listed: " + failure.getMessage(), failure);
    }
    if (found.isEmpty()) {
      throw new IOException(written + ": no file in this folder ends in .cnf or .dimacs");
    }
    return found;
  }

  private List<InstanceSource> list(Path path) throws IOException {
    for (FileStatus match : matches(path)) {
      if (match.isDirectory()) {
        addBelow(match.getPath(), /* subfolder= */ false);
      } else {
        add(match.getPath(), /* subfolder= */ false);
      }
    }
    return List.copyOf(byName.values());
  }

  /** A path that exists is no glob, whatever its characters. */
  private FileStatus[] matches(Path path) throws IOException {
    try {
      return new FileStatus[] {files.getFileStatus(path)};
    } catch (FileNotFoundException missing) {
      FileStatus[] matches = files.globStatus(path);
      if (matches == null || matches.length == 0) {
        throw missing;
      }
      return matches;
    }
  }

  private void addBelow(Path folder, boolean subfolder) throws IOException {
    for (FileStatus entry : files.listStatus(folder, path -> !path.getName().startsWith("."))) {
      if (entry.isDirectory()) {
        addBelow(entry.getPath(), /* subfolder= */ true);
      } else if (FileNames.isFormula(entry.getPath().getName())) {
        add(entry.getPath(), subfolder);
      }
    }
  }

  private void add(Path file, boolean subfolder) {
    String family =
        file.getParent() + (subfolder ? "" : "/" + FileNames.leadingLetters(file.getName()));
    byName.put(file.toString(), new HadoopSource(file.toUri(), file.toString(), family, hadoop));
  }
}
