package org.keelsat.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.keelsat.internal.io.Decoding;
import org.tukaani.xz.XZInputStream;

/** The only class that names the compression libraries, so that a plain file never loads them. */
final class Archives {
  private Archives() {}

  /** Reads every member of the archive, as parallel compressors write several. */
  static InputStream unpack(Decoding.Peeked archive) throws IOException {
    InputStream buffered = new BufferedInputStream(archive);
    return archive.isXz()
        ? new XZInputStream(buffered)
        : new BZip2CompressorInputStream(buffered, /* decompressConcatenated= */ true);
  }
}
