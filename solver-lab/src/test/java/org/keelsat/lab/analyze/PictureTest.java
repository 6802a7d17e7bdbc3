package org.keelsat.lab.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
  @BeforeAll
  static void withoutADisplay() {
    System.setProperty("java.awt.headless", "true");
  }

  private static long colouredPixels(BufferedImage image, int panel) {
    int width = image.getWidth() / 3;
    return Arrays.stream(image.getRGB(panel * width, 110, width, 630, null, 0, width))
        .mapToObj(Color::new)
        .filter(colour -> Math.abs(colour.getRed() - colour.getBlue()) > 40)
        .count();
  }

  private static BufferedImage draw(List<int[]> clauses, Path file) throws IOException {
    Structure.of(Formulas.cnf(clauses)).writePicture(file);
    return ImageIO.read(file.toFile());
  }

  @Test
  void showsWhatIsOpenBeforeAndAfter(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("graph.png");
    List<int[]> forced = Formulas.grid(10, 10);
    IntStream.rangeClosed(1, 100).forEach(variable -> forced.add(new int[] {variable}));

    BufferedImage open = draw(Formulas.grid(10, 10), file);
    BufferedImage fixed = draw(forced, file);
    BufferedImage empty = draw(List.of(), file);

    assertThat(colouredPixels(open, 2)).isPositive();
    assertThat(colouredPixels(fixed, 0)).isGreaterThan(1000);
    assertThat(colouredPixels(fixed, 1) + colouredPixels(fixed, 2)).isZero();
    assertThat(colouredPixels(empty, 0)).isZero();
    assertThat(folder.toFile().list()).containsExactly("graph.png");
  }

  @Test
  void aSampleOfALargeGraphKeepsItsComponentsConnectedAndApart() {
    List<int[]> clauses = new ArrayList<>(Formulas.grid(60, 100));
    for (int first = 10_000; first < 20_000; first += 10) {
      clauses.add(IntStream.range(first, first + 10).toArray());
    }
    // So little effort leaves the long clauses hardly more than their spanning forest.
    Sample sample = new Sample(Formulas.graph(clauses, 1e-4), new Random(0));
    UnionFind joined = new UnionFind(sample.graph.vertices());
    sample.graph.forEachEdge((a, b, weight) -> joined.join(a, b));

    assertThat(sample.vertices).hasSizeBetween(1500, 2500).doesNotHaveDuplicates();
    assertThat(sample.components()).isEqualTo(800);
    for (int dot = 0; dot < sample.vertices.length; dot++) {
      int component = sample.whole.components.partOf[sample.vertices[dot]];
      assertThat(joined.root(dot)).isEqualTo(sample.starts[component]);
    }
  }

  @Property(tries = 100, seed = "1")
  void everyDotLiesWithinThePanel(@ForAll long seed) {
    Random random = new Random(seed);
    Sample sample = new Sample(Formulas.graph(Formulas.random(seed, 60, 30, 6), 1), random);

    Layout layout = new Layout(sample, random);

    for (int dot = 0; dot < sample.vertices.length; dot++) {
      assertThat(layout.x[dot]).isBetween(0.0, 1.0);
      assertThat(layout.y[dot]).isBetween(0.0, 1.0);
    }
  }
}
