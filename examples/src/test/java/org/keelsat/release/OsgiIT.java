package org.keelsat.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.launch.Framework;

/** A user's bundle solves in Apache Felix, with nothing but our jars and fastutil's. */
class OsgiIT {
  private static final String USER =
      """
      import org.keelsat.*;
      import org.keelsat.count.*;
      import org.keelsat.local.*;

      public class User implements java.util.concurrent.Callable<String> {
        public String call() {
          Solver solver = Solver.create(SolverConfig.builder().branching("chb").build());
          Wcnf wishes = Wcnf.builder().addHard(1, 2).addSoft(3, -1).addSoft(5, -2).build();
          return solver.add(1, 2).add(-1).backbone() + " " + MaxSatSolver.create().solve(wishes).cost()
              + " " + ModelSpace.of(wishes.hardClauses()).count();
        }
      }
      """;

  @TempDir private Path folder;

  @Test
  void aBundleSolvesAndSeesNoInternals() throws Exception {
    Map<String, String> settings =
        Map.of(
            "org.osgi.framework.storage",
            folder.resolve("storage").toString(),
            "felix.bootdelegation.implicit",
            "false",
            "felix.service.urlhandlers",
            "false");
    Framework framework = new FrameworkFactory().newFramework(settings);
    framework.start();
    Thread thread = Thread.currentThread();
    ClassLoader testClasses = thread.getContextClassLoader();
    try {
      BundleContext context = framework.getBundleContext();
      context.installBundle(
          IntList.class.getProtectionDomain().getCodeSource().getLocation().toString());
      for (String module : List.of("api", "heuristics", "core", "local", "count")) {
        context.installBundle(Checkout.jar("solver-" + module).toUri().toString());
      }
      Bundle user = context.installBundle(userBundle().toUri().toString());
      // The class path of this test has KeelSAT too.
      thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());

      Callable<?> program = (Callable<?>) user.loadClass("User").getConstructor().newInstance();

      assertThat(program.call()).isEqualTo("[-1, 2] 3 3");
      assertThatThrownBy(() -> user.loadClass("org.keelsat.core.session.SessionProvider"))
          .isInstanceOf(ClassNotFoundException.class);
    } finally {
      thread.setContextClassLoader(testClasses);
      framework.stop();
      framework.waitForStop(0);
    }
  }

  private Path userBundle() throws IOException {
    Path source = Files.writeString(folder.resolve("User.java"), USER);
    String classPath =
        Checkout.jar("solver-api")
            + File.pathSeparator
            + Checkout.jar("solver-local")
            + File.pathSeparator
            + Checkout.jar("solver-count");
    String[] options = {"-proc:none", "-cp", classPath, source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "user");
    headers.putValue("Import-Package", "org.keelsat,org.keelsat.count,org.keelsat.local");
    headers.putValue("DynamicImport-Package", "*");
    Path jar = folder.resolve("user.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry("User.class"));
      Files.copy(folder.resolve("User.class"), out);
    }
    return jar;
  }
}
