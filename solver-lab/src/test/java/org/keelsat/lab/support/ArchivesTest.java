package org.keelsat.lab.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
  private static final String FIRST = "p cnf 2 2\n1 2 0\n";
  private static final String SECOND = "-1 0\n";

  @ParameterizedTest
  @ValueSource(strings = {"", "1 0", FIRST})
  void passesPlainBytesOn(String text) throws IOException {
    assertThat(unpack(text)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bzip2"})
  void readsEveryMemberWhateverThePadding(String format) throws IOException {
    String members = pack(format, FIRST) + pack(format, "") + pack(format, SECOND);
    for (int zeros : new int[] {0, 1, 3, 512, 20_000}) {
      assertThat(unpack(members + "\0".repeat(zeros))).isEqualTo(FIRST + SECOND);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xz", "bzip2"})
  void goesOnAfterPaddingBetweenMembers(String format) throws IOException {
    assertThat(unpack(pack(format, FIRST) + "\0".repeat(8) + pack(format, SECOND)))
        .isEqualTo(FIRST + SECOND);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xz", "bzip2"})
  void neverTakesAPartForTheWhole(String format) throws IOException {
    String first = pack(format, FIRST);
    String second = pack(format, SECOND);
    for (int length = 1; length < second.length(); length++) {
      String cut = first + second.substring(0, length);
      assertThatIOException().isThrownBy(() -> unpack(cut));
    }
    assertThatIOException().isThrownBy(() -> unpack(first + "\0\0\0\0" + SECOND));
  }

  private static String pack(String format, String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return packed.toString(ISO_8859_1);
  }

  private static String unpack(String bytes) throws IOException {
    try (InputStream in = Archives.unpacked(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)))) {
      return new String(in.readAllBytes(), ISO_8859_1);
    }
  }
}
