package org.keelsat.alloy;

import edu.mit.csail.sdg.alloy4.A4Reporter;
import edu.mit.csail.sdg.ast.Command;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.parser.CompUtil;
import edu.mit.csail.sdg.translator.A4Options;
import edu.mit.csail.sdg.translator.A4Solution;
import edu.mit.csail.sdg.translator.TranslateAlloyToKodkod;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import kodkod.engine.satlab.SATFactory;

/** The example models in Alloy's jar. */
final class Examples {
  private Examples() {}

  static Path alloyJar() throws URISyntaxException {
    return Path.of(SATFactory.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Unpacks them, because some open their neighbours, and returns their files. */
  static List<Path> unpack(Path folder) throws IOException, URISyntaxException {
    List<Path> files = new ArrayList<>();
    try (ZipFile jar = new ZipFile(alloyJar().toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("models/(book|examples)/[\\w/-]+\\.als")) {
          Path file = folder.resolve(entry.getName().substring("models/".length()));
          Files.createDirectories(file.getParent());
          Files.copy(jar.getInputStream(entry), file);
          files.add(file);
        }
      }
    }
    return files;
  }

  static CompModule parse(Path file) {
    return CompUtil.parseEverything_fromFile(A4Reporter.NOP, null, file.toString());
  }

  static A4Options options(SATFactory solver) {
    A4Options options = new A4Options();
    options.solver = solver;
    return options;
  }

  static A4Solution run(CompModule model, Command command, A4Options options) {
    return TranslateAlloyToKodkod.execute_command(
        A4Reporter.NOP, model.getAllReachableSigs(), command, options);
  }
}
