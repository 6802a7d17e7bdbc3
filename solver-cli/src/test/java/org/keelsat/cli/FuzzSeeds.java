package org.keelsat.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelsat.Dimacs;
import org.keelsat.lab.cube.StoredCubes;
import org.keelsat.lab.evolution.StoredEvolution;

/** The good inputs that fuzzing starts from. */
final class FuzzSeeds {
  private static final Path TEXTS = Path.of("..", "solver-heuristics", "src", "test", "resources");
  private static final Path LAB = Path.of("../solver-lab/src/test/resources/org/keelsat/lab");
  private static final String CUBE_RECORDS =
      "split\t0\t1 2 0\t1 -2 0\t-1 0\nrefuted\t1 2 0\t2 0\nrefuted\t-1 0\t0\n";

  private FuzzSeeds() {}

  static List<byte[]> of(FuzzedReader reader, Path scratch) throws IOException {
    return switch (reader) {
      case CNF -> streams("c a\r\np cnf 3 3\n1 -2 0 +3\t2147483647 0\n0\n%\n0\n");
      case NAMES, FEATURE_MODEL ->
          streams("c 1 root\nc 2$ a b\nc p show 1 2 0\nc ind 2 1 0\np cnf 3 1\n1 -2 3 0\n");
      case ICNF -> streams("p inccnf\n1 2 0\na -1 0\n-2 0\na 0\n");
      case WCNF ->
          streams(
              "p wcnf 2 2 18446744073709551615\n18446744073709551615 1 2 0\n3 -1 0\n",
              "h 1 2 0\n9223372036854775807 -1 0\n0 0\n");
      case OPB ->
          streams(
              "* #variable= 2 #constraint= 1\nmin: -1*x1 +2 x1 ~x2 ;\n+1 x1 +1 a-b <= 1 ;\n",
              "soft: 18446744073709551616 ;\n[2] +1 x1 = 1 ;\n");
      case PB_ANSWER -> streams("c a\no -1\ns OPTIMUM FOUND\nv x1\nv -x2\n");
      case MODEL, MAXSAT_ANSWER ->
          streams(
              "c a\ns SATISFIABLE\nv 1 -2 5\nv 9 0\n",
              "o 0\ns OPTIMUM FOUND\nv 100010001000100010001000100\n",
              "s UNSATISFIABLE\nf 1 0\n");
      case PROOF -> proofs(scratch, "binary", "lrat", "binary-lrat");
      case CONVERTED_PROOF -> proofs(scratch, "binary");
      case SWEEP ->
          texts("a: minisat; branching={vsids(decay=0.8..0.9+0.05)|vmtf}; shared-glue=1..4*2");
      case PROGRAM ->
          streams(
              Files.readString(Path.of("..", "examples", "programs", "gcd.prog")),
              "input x, y; repeat 2 { x := x < 0 ? -x : !y }\nif x point a elseif y || x assert 1");
      case CONFIGURATION ->
          texts(Files.readString(TEXTS.resolve("configurations-1.txt")).split("\n", 0));
      case ALGORITHM -> texts("pxsat(base=walksat(noise=0.5), alpha=1)", "oll");
      case SELECTOR -> texts(Files.readString(TEXTS.resolve("selector-1.txt")));
      case RESULTS ->
          texts(
              Files.readString(LAB.resolve("experiment/results-1.tsv")),
              Files.readString(LAB.resolve("experiment/results-2.tsv")));
      case TRACE -> texts(Files.readString(Path.of("src/test/resources/trace-1.tsv")));
      case EVOLUTION -> List.of(StoredEvolution.sample(scratch.resolve("evolution.tsv")));
      case CUBES -> texts(StoredCubes.signed(CUBE_RECORDS, FuzzedReader.UNSATISFIABLE));
      case CUBE_RECORDS -> texts(CUBE_RECORDS);
    };
  }

  private static List<byte[]> texts(String... texts) {
    return Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
  }

  /** Adds the first text in another encoding, and in each kind of archive. */
  private static List<byte[]> streams(String... texts) throws IOException {
    List<byte[]> inputs = new ArrayList<>(texts(texts));
    inputs.add(texts[0].getBytes(UTF_16));
    for (String format : List.of("gzip", "xz", "bzip2")) {
      inputs.add(Formulas.packed(inputs.get(0), format));
    }
    return inputs;
  }

  private static List<byte[]> proofs(Path scratch, String... furtherFormats) throws IOException {
    Path formula = scratch.resolve("pigeons.cnf");
    Path proof = scratch.resolve("pigeons.drat");
    Dimacs.write(FuzzedReader.UNSATISFIABLE, formula);
    Run.of(formula, "--proof", proof);
    List<byte[]> inputs = streams("13 -1 0\n-13 1 0\nd 13 -1 0\n" + Files.readString(proof));
    for (String format : furtherFormats) {
      Run.of(formula, "--proof", proof, "--proof-format", format);
      inputs.add(Files.readAllBytes(proof));
    }
    inputs.add(Formulas.packed(Files.readAllBytes(proof), "gzip"));
    return inputs;
  }
}
