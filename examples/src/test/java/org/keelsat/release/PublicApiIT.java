package org.keelsat.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The jars offer exactly the types and members that docs/public-api.txt promises. */
class PublicApiIT {
  private static final Path PROMISED = Checkout.ROOT.resolve("docs/public-api.txt");

  @Test
  void theJarsHaveWhatIsPromisedAndNoMore() throws IOException {
    Set<String> built = new TreeSet<>();
    for (String module : Checkout.PUBLISHED) {
      built.addAll(surface(Checkout.jar(module)));
    }
    Path list = Files.write(Path.of("target", "public-api.txt"), built).toAbsolutePath();
    List<String> promised = Files.readAllLines(PROMISED);

    assertThat(promised.stream().filter(line -> !built.contains(line)))
        .as("removed or changed, which breaks users' programs")
        .isEmpty();
    assertThat(built.stream().filter(line -> !promised.contains(line)))
        .as("new: to promise it for good, copy %s to %s", list, PROMISED)
        .isEmpty();
  }

  /** Each line names its module or type, so that it means the same wherever it stands. */
  private static List<String> surface(Path jar) throws IOException {
    ModuleDescriptor module = ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    Set<String> packages =
        module.isAutomatic()
            ? module.packages()
            : module.exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    packages.forEach(name -> lines.add("module " + module.name() + " exports " + name));
    String type = null;
    for (String line : javap(jar, packages)) {
      if (line.endsWith("{")) {
        type = line.startsWith("public ") ? Checkout.find(" (org\\.[\\w.$]+)", line).get(0) : null;
      }
      if (type != null && line.matches(" *(public|protected) .*")) {
        lines.add(type + ": " + shortened(line));
      }
    }
    return lines;
  }

  private static String shortened(String declaration) {
    return declaration.strip().replaceAll("^public |\\bjava\\.lang\\.(?=[A-Z])|;$| \\{$", "");
  }

  private static List<String> javap(Path jar, Set<String> packages) throws IOException {
    List<String> classes;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      classes =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.contains("/") && name.endsWith(".class"))
              .filter(name -> packages.contains(name.replaceFirst("/[^/]*$", "").replace('/', '.')))
              .map(name -> "jar:" + jar.toUri() + "!/" + name)
              .toList();
    }
    if (classes.isEmpty()) {
      return List.of();
    }
    List<String> arguments = new ArrayList<>(List.of("-protected"));
    arguments.addAll(classes);
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    ToolProvider javap = ToolProvider.findFirst("javap").orElseThrow();
    assertThat(javap.run(out, out, arguments.toArray(String[]::new))).as("%s", text).isZero();
    return text.toString().lines().toList();
  }
}
