package org.keelsat.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.keelsat.core.search.Search;

class CoreArchitectureTest {
  /** Each package may use only those after it. */
  private static final List<String> LAYERS =
      List.of(
          "session",
          "parallel",
          "engine",
          "cutting",
          "sums",
          "hints",
          "lookahead",
          "shortcuts",
          "search",
          "simplify",
          "store",
          "proof",
          "util");

  /** HotSpot leaves a longer method to the interpreter for good. */
  private static final int MAX_COMPILED_BYTES = 8000;

  /** HotSpot inlines no longer method, however hot it is. Assertions count towards this. */
  private static final int MAX_INLINED_BYTES = 325;

  /** What runs for each literal, conflict or decision. */
  private static final Set<String> HOT =
      Set.of(
          "Analyzer",
          "Arena",
          "Assignment",
          "Backtracker",
          "Deciders",
          "IntList",
          "Learner",
          "ListPool",
          "Minimizer",
          "Propagator",
          "Reasons",
          "Search",
          "Watches");

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.keelsat.core");

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(packages(0, LAYERS.size())).check(ENGINE);
  }

  @Test
  void packagesDependOneWay() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(layer, layer + 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(0, layer))
          .check(ENGINE);
    }
  }

  @Test
  void onlyTheSessionKnowsTheBuiltInStrategies() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.keelsat.core.session")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.keelsat.heuristics..")
        .check(ENGINE);
  }

  @Test
  void everyMethodIsShortEnoughToBeCompiled() {
    assertMethodsAreShorterThan(MAX_COMPILED_BYTES, ENGINE.stream().toList());
  }

  @Test
  void hotMethodsAreShortEnoughToBeInlined() {
    List<JavaClass> hot =
        ENGINE.stream().filter(type -> HOT.contains(type.getSimpleName())).toList();
    assertThat(hot).hasSameSizeAs(HOT);
    assertMethodsAreShorterThan(MAX_INLINED_BYTES, hot);
  }

  @Test
  void assertionsAreOn() {
    assertThat(Search.class.desiredAssertionStatus()).isTrue();
  }

  private static void assertMethodsAreShorterThan(int bytes, List<JavaClass> types) {
    List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
    types.forEach(type -> arguments.add(type.getSource().orElseThrow().getUri().toString()));
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    ToolProvider javap = ToolProvider.findFirst("javap").orElseThrow();
    assertThat(javap.run(out, out, arguments.toArray(String[]::new))).isZero();

    Pattern instruction = Pattern.compile(" +(\\d+): [a-z].*");
    String method = "";
    int longest = 0;
    for (String line : listing.toString().lines().toList()) {
      Matcher matcher = instruction.matcher(line);
      if (matcher.matches()) {
        longest = Math.max(longest, Integer.parseInt(matcher.group(1)));
        assertThat(longest).as(method).isLessThan(bytes);
      } else if (line.endsWith(";")) {
        method = line;
      }
    }
    assertThat(longest).as("the listing was understood").isGreaterThan(100);
  }

  private static String[] packages(int from, int to) {
    return LAYERS.subList(from, to).stream()
        .map(layer -> "org.keelsat.core." + layer + "..")
        .toArray(String[]::new);
  }
}
