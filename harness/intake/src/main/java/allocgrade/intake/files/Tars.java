package allocgrade.intake.files;

import allocgrade.intake.files.Entries.Maker;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.function.IOIntConsumer;
import org.apache.commons.io.input.BoundedInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** Reads a tar, compressed or not, or a single compressed file, from start to end. */
final class Tars {
  private static final int HEADER_BYTES = 256 * 1024;

  private final Entries entries;
  private final Workspace workspace;

  /** What may still be read for the entry in hand. The library holds any header whole in memory. */
  private long allowance = HEADER_BYTES;

  private Tars(Entries entries, Workspace workspace) {
    this.entries = entries;
    this.workspace = workspace;
  }

  static boolean hasChecksum(byte[] header) {
    try {
      return header[0] != 0 && TarUtils.verifyCheckSum(header);
    } catch (IllegalArgumentException notOctal) {
      return false;
    }
  }

  static void read(Item.File file, Format format, Entries entries, Workspace workspace)
      throws IOException {
    try (InputStream packed = new BufferedInputStream(file.content().read());
        InputStream in = new BufferedInputStream(expand(packed, format, workspace))) {
      in.mark(Format.HEAD_BYTES);
      boolean isTar = Format.of(in.readNBytes(Format.HEAD_BYTES)).equals(Optional.of(Format.TAR));
      in.reset();
      Tars reader = new Tars(entries, workspace);
      if (isTar) {
        reader.readTar(in);
      } else {
        reader.readSingle(in, FileNames.withoutExtension(file.name()));
      }
    } catch (MemoryLimitException e) {
      throw ArchiveException.needsTooMuchMemory();
    }
  }

  private static InputStream expand(InputStream in, Format format, Workspace workspace)
      throws IOException {
    return switch (format) {
      case GZIP -> new GZIPInputStream(in, 8192);
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case XZ -> {
        workspace.needMuchMemory();
        yield new XZInputStream(in, Workspace.DECODER_MIB * 1024);
      }
      default -> in;
    };
  }

  private void readSingle(InputStream in, String name) throws IOException {
    InputStream counted = watched(in, bytes -> workspace.countBytes(Math.max(bytes, 0)));
    entries.add(name, workspace.streamBuffer().keepAll(counted)::named);
  }

  private void readTar(InputStream in) throws IOException {
    TarArchiveInputStream tar =
        new TarArchiveInputStream(watched(in, this::spend), StandardCharsets.ISO_8859_1.name());
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      workspace.countBytes(HEADER_BYTES - allowance);
      workspace.countBytes(Math.max(entry.getSize(), entry.getRealSize()));
      allowance = entry.getSize() + HEADER_BYTES;
      add(entry.getName(), maker(tar, entry));
      allowance = HEADER_BYTES;
    }
    // The compressor's checksum comes after the tar's padding.
    in.readNBytes(HEADER_BYTES);
  }

  private static InputStream watched(InputStream in, IOIntConsumer afterRead) throws IOException {
    return BoundedInputStream.builder().setInputStream(in).setAfterRead(afterRead).get();
  }

  private void spend(int bytes) throws ArchiveException {
    allowance -= Math.max(bytes, 0);
    if (allowance < 0) {
      throw ArchiveException.damaged();
    }
  }

  private Maker maker(TarArchiveInputStream tar, TarArchiveEntry entry) throws IOException {
    if (entry.isDirectory()) {
      return Maker.FOLDER;
    }
    if (entry.isSymbolicLink()
        || entry.isLink()
        || entry.isFIFO()
        || entry.isCharacterDevice()
        || entry.isBlockDevice()) {
      return Maker.LINK;
    }
    return Maker.file(entry.getRealSize(), workspace.streamBuffer().keep(tar, entry.getRealSize()));
  }

  /** Plain headers were read as Latin-1 to keep their bytes; extended ones come decoded. */
  private void add(String name, Maker maker) throws ArchiveException {
    if (name.chars().allMatch(c -> c <= 0xFF)) {
      entries.add(name.getBytes(StandardCharsets.ISO_8859_1), maker);
    } else {
      entries.add(name, maker);
    }
  }
}
