package org.keelsat.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds programs in the docs, and checks them. */
final class Snippets {
  private Snippets() {}

  static List<String> in(Path page) throws IOException {
    return find("(?s)```java\\R(.*?)```", Files.readString(page));
  }

  static void assertPrintsWhatItsCommentsSay(String source, Path folder)
      throws IOException, ReflectiveOperationException {
    String name = find("public class (\\w+)", source).get(0);
    compile(Files.writeString(folder.resolve(name + ".java"), source));
    URL[] compiled = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(compiled, Snippets.class.getClassLoader())) {
      assertThat(Console.outputOf(loader.loadClass(name)))
          .isEqualTo(find("// prints (.*)", source));
    }
  }

  private static void compile(Path source) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> options = List.of("-proc:none", "-cp", System.getProperty("java.class.path"));
    StringWriter errors = new StringWriter();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      boolean compiled =
          compiler
              .getTask(errors, files, null, options, null, files.getJavaFileObjects(source))
              .call();
      assertThat(compiled).as(errors.toString()).isTrue();
    }
  }

  static List<String> find(String regex, String text) {
    List<String> groups =
        Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
    assertThat(groups).as("matches of " + regex).isNotEmpty();
    return groups;
  }
}
