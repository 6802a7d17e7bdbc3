package org.keelsat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelsat.Status;

/** However a tool has packed the jar again, its classes load. Windows keeps an open jar locked. */
@DisabledOnOs(OS.WINDOWS)
class QuickStartTest {
  private static final String NAME = Status.class.getName();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0, true, true",
    "0, false, false",
    "1000, true, true",
    // The class's header, its name, and its bytes cross the front's end.
    QuickStart.FRONT_BYTES - 50 + ", true, false",
    QuickStart.FRONT_BYTES - 80 + ", true, false",
    QuickStart.FRONT_BYTES - 500 + ", true, false",
    QuickStart.FRONT_BYTES + ", true, false"
  })
  void aClassLoadsOnceWhereverItLies(int bytesBefore, boolean stored, boolean inFront)
      throws Exception {
    Path jar = folder.resolve("a.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream in = Status.class.getResourceAsStream("Status.class")) {
      write(zip, "notes.txt", new byte[bytesBefore], stored);
      write(zip, "org/keelsat/Status.class", in.readAllBytes(), stored);
    }
    QuickStart loader = new QuickStart(jar.toString(), ClassLoader.getPlatformClassLoader());

    Class<?> loaded = loader.loadClass(NAME);

    assertThat(loader.isInFront(NAME)).isEqualTo(inFront);
    assertThat(loaded.getClassLoader()).isSameAs(loader);
    assertThat(loaded.getEnumConstants()).hasSameSizeAs(Status.values());
    assertThat(loader.loadClass(NAME)).isSameAs(loaded);
    assertThat(loader.loadClass("java.sql.Date").getName()).isEqualTo("java.sql.Date");
    assertThatExceptionOfType(ClassNotFoundException.class)
        .isThrownBy(() -> loader.loadClass("not"));
  }

  private static void write(ZipOutputStream zip, String name, byte[] bytes, boolean stored)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    if (stored) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(bytes.length);
      entry.setCrc(checksum.getValue());
    }
    zip.putNextEntry(entry);
    zip.write(bytes);
  }
}
