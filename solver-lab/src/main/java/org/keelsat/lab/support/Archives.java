package org.keelsat.lab.support;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.keelsat.internal.io.Decoding;

/** Unpacks input that is packed with gzip, xz or bzip2, whatever its name. */
public final class Archives {
  private Archives() {}

  /**
   * Returns the stream's content: that of all members of an archive, or the bytes themselves.
   * Closing the result closes the stream.
   *
   * @throws IOException if the archive is damaged or of another kind; {@link Decoding#reasonOf}
   *     words it
   */
  public static InputStream unpacked(InputStream in) throws IOException {
    Decoding.Peeked bytes = new Decoding.Peeked(in);
    if (bytes.isXz()) {
      return new Members(bytes, CompressorStreamFactory.XZ);
    } else if (bytes.isBzip2()) {
      return new Members(bytes, CompressorStreamFactory.BZIP2);
    }
    return Decoding.unpacked(bytes);
  }

  /**
   * Parallel compressors write several members, and block devices pad a file with zeros. The
   * library can join members itself, but then refuses a padded bzip2 file.
   */
  private static final class Members extends InputStream {
    private final InputStream archive;
    private final String format;
    private InputStream member;

    Members(InputStream archive, String format) throws IOException {
      this.archive = new BufferedInputStream(archive);
      this.format = format;
      member = openMember();
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = member.read(target, offset, length);
      while (count < 0 && skipPadding()) {
        member = openMember();
        count = member.read(target, offset, length);
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      archive.close();
    }

    private InputStream openMember() throws IOException {
      try {
        return new CompressorStreamFactory().createCompressorInputStream(format, archive);
      } catch (CompressorException wrapped) {
        throw wrapped.getCause() instanceof IOException cause ? cause : wrapped;
      }
    }

    /** Tells whether anything follows. */
    private boolean skipPadding() throws IOException {
      int next;
      do {
        archive.mark(1);
        next = archive.read();
      } while (next == 0);
      archive.reset();
      return next > 0;
    }
  }
}
