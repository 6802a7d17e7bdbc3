package org.keelsat.bench.generated;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keelsat.lab.generate.Generator;
import org.keelsat.lab.generate.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The instances on which a selector is measured: some of each family that the lab generates. */
@Command(name = "mix", description = "Writes generated instances to train and test a selector on.")
public final class MixCommand implements Callable<Integer> {
  private static final int TRAINING = 20;
  private static final int TEST = 16;

  private static final List<String> IDENTITIES =
      List.of(
          "(a + b) + c != a + (b + c)", "(a - b) - c != a - (b + c)", "(a + b) - c != (a - c) + b");

  @Parameters(paramLabel = "FOLDER", description = "Gets train/ and test/, with a folder a family.")
  Path folder = Path.of("");

  @Override
  public Integer call() throws IOException {
    write("random", i -> Generator.random(140 + i, (int) (4.4 * (140 + i)), 3, 3, 0.5, i));
    write("planted", i -> Generator.planted(300 + 4 * i, 1260 + 17 * i, 3, 0.5, i));
    write("modularity", i -> Generator.modularity(720 + 2 * i, 2950 + 8 * i, 3, 8, 0.8, i));
    write("colouring", i -> Generator.colouring(70 + i, 7 * (70 + i), 5, i));
    write("pigeonhole", i -> Generator.pigeonhole(8 + i, 7));
    write("factoring", i -> Generator.factoring(primeAbove(2_000_000L + 170_000L * i)));
    write("program", i -> brokenIdentity(IDENTITIES.get(i % 3), 12 + i / 3));
    return 0;
  }

  private static BigInteger primeAbove(long number) {
    return BigInteger.valueOf(number).nextProbablePrime();
  }

  private static Generator brokenIdentity(String condition, int bits) {
    return Generator.program(Program.parse("input a, b, c\nassert(" + condition + ")", bits));
  }

  /** Sizes rise with the index, and chance decides which side each is on. */
  private void write(String family, IntFunction<Generator> generator) throws IOException {
    List<Integer> indices = new ArrayList<>(IntStream.range(0, TRAINING + TEST).boxed().toList());
    Collections.shuffle(indices, new Random(family.hashCode()));
    for (int i = 0; i < indices.size(); i++) {
      Path side = folder.resolve(i < TRAINING ? "train" : "test").resolve(family);
      Path file = Files.createDirectories(side).resolve(indices.get(i) + ".cnf");
      generator.apply(indices.get(i)).write(file);
    }
  }
}
