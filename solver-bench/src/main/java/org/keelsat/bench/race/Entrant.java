package org.keelsat.bench.race;

import static org.keelsat.bench.report.BenchException.require;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelsat.bench.driver.PeerMain;
import org.keelsat.bench.process.KeelsatJar;
import org.keelsat.bench.process.Workspace;
import org.keelsat.bench.report.BenchException;

/**
 * A solver in a race.
 *
 * @param command lacks only the formula's file
 * @param peerCode the classes that a Java peer runs; empty for any other entrant
 */
public record Entrant(String label, List<String> command, List<String> peerCode) {
  private static final Pattern LABELLED = Pattern.compile("([^\\s=]*)=(.*)");
  private static final Pattern LABEL = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.+-]*");
  private static final Pattern WORD = Pattern.compile("\\G\\s*(?:'([^']*)'|([^\\s']+))(?=\\s|$)");
  private static final Map<String, List<String>> PEERS =
      Map.of(
          "sat4j", peerCode("org/sat4j/", "Sat4jDriver"),
          "logicng", peerCode("org/logicng/", "LogicNg"),
          "logicng-minisat", peerCode("org/logicng/", "LogicNg"));

  /** Reads {@code [LABEL=]PROGRAM [ARGUMENT...]}. */
  public static Entrant parse(String spec, KeelsatJar keelsatJar) {
    Matcher labelled = LABELLED.matcher(spec);
    boolean hasLabel = labelled.matches();
    List<String> words = words(hasLabel ? labelled.group(2) : spec);
    require(!words.isEmpty(), "--solver " + spec + ": names no program");
    String program = words.get(0);
    String label = hasLabel ? labelled.group(1) : new File(program).getName();
    require(
        LABEL.matcher(label).matches(),
        "--solver " + spec + ": a label is a letter or digit, then those or _ . + -");

    List<String> peerCode = PEERS.get(program);
    if (peerCode != null) {
      require(words.size() == 1, "--solver " + spec + ": " + program + " takes no arguments");
      return new Entrant(label, Workspace.freshJvm(List.of(), PeerMain.class, program), peerCode);
    }
    List<String> command = new ArrayList<>();
    if (program.equals("keelsat")) {
      command.addAll(keelsatJar.command("solve", "--quiet"));
    } else {
      command.add(locate(program).toString());
    }
    command.addAll(words.subList(1, words.size()));
    return new Entrant(label, List.copyOf(command), List.of());
  }

  public List<String> commandFor(Path formula) {
    return Stream.concat(command.stream(), Stream.of(formula.toString())).toList();
  }

  /**
   * Hashes the command and each file that it names. The peers share their jar with KeelSAT's
   * engine, so only their own classes count: a change to the engine does not repeat their runs.
   */
  String fingerprint() throws IOException {
    List<String> parts = new ArrayList<>();
    if (command.get(0).equals(Workspace.JAVA)) {
      parts.add(Runtime.version().toString());
    }
    if (!peerCode.isEmpty()) {
      parts.add(Fingerprint.ofClasses(peerCode));
      return Fingerprint.of(parts);
    }
    for (String word : command) {
      parts.add(word);
      if (new File(word).isFile()) {
        parts.add(Fingerprint.ofFile(Path.of(word)));
      }
    }
    return Fingerprint.of(parts);
  }

  private static List<String> peerCode(String library, String driver) {
    String drivers = PeerMain.class.getPackageName().replace('.', '/') + "/";
    return List.of(
        library,
        drivers + driver,
        drivers + "PeerMain",
        "org/keelsat/Dimacs",
        "org/keelsat/Cnf",
        "org/keelsat/internal/io/");
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    int end = 0;
    while (word.find()) {
      words.add(word.group(1) != null ? word.group(1) : word.group(2));
      end = word.end();
    }
    require(text.substring(end).isBlank(), "--solver " + text + ": quotes must hold a whole word");
    return words;
  }

  private static Path locate(String program) {
    boolean bareName = new File(program).getParent() == null;
    String folders = bareName ? System.getenv().getOrDefault("PATH", "") : "";
    return Stream.of(folders.split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(Path.of(folder, program), Path.of(folder, program + ".exe")))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .orElseThrow(() -> new BenchException(program + ": no such program"))
        .toAbsolutePath();
  }
}
