package allocgrade.intake.files;

import allocgrade.intake.files.Entries.Maker;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.input.ProxyInputStream;

/** Reads the index of a zip or jar. An entry is expanded only when it is read. */
final class Zips {
  private static final Set<Integer> METHODS =
      Stream.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2)
          .map(ZipMethod::getCode)
          .collect(Collectors.toUnmodifiableSet());

  private Zips() {}

  static void read(Item.File file, Entries entries, Workspace workspace) throws IOException {
    SeekableByteChannel channel = workspace.hold(workspace.streamBuffer().seekable(file));
    ZipIndexGuard guard = new ZipIndexGuard(channel, workspace);
    ZipFile zip =
        workspace.hold(
            ZipFile.builder().setSeekableByteChannel(guard).setIgnoreLocalFileHeader(true).get());
    guard.indexIsRead();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      workspace.countDeclaredBytes(entry.getSize());
      entries.add(name(entry), maker(zip, guard, entry));
    }
  }

  private static byte[] name(ZipArchiveEntry entry) {
    return entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField path
            && path.getUnicodeName() != null
        ? path.getUnicodeName()
        : entry.getRawName();
  }

  private static Maker maker(ZipFile zip, ZipIndexGuard channel, ZipArchiveEntry entry) {
    if (entry.isDirectory()) {
      return Maker.FOLDER;
    }
    return entry.isUnixSymlink()
        ? Maker.LINK
        : Maker.file(entry.getSize(), () -> open(zip, channel, entry));
  }

  private static InputStream open(ZipFile zip, ZipIndexGuard channel, ZipArchiveEntry entry)
      throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw ArchiveException.encrypted();
    }
    if (!METHODS.contains(entry.getMethod())) {
      throw ArchiveException.unsupported(
          "is packed by an unusual zip method, which cannot be read");
    }
    // The library's streams lock the channel to seek in it; finding an entry's data does not.
    synchronized (channel) {
      return verified(zip.getInputStream(entry), entry);
    }
  }

  /** The library checks neither size nor checksum, and a bomb may lie about its size. */
  private static InputStream verified(InputStream in, ZipArchiveEntry entry) {
    CRC32 checksum = new CRC32();
    return new ProxyInputStream(new CheckedInputStream(in, checksum)) {
      private long left = entry.getSize();

      @Override
      protected void afterRead(int bytes) throws ArchiveException {
        left -= Math.max(bytes, 0);
        if (left < 0 || (bytes < 0 && (left > 0 || checksum.getValue() != entry.getCrc()))) {
          throw ArchiveException.damaged();
        }
      }
    };
  }
}
