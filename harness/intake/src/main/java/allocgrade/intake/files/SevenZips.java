package allocgrade.intake.files;

import allocgrade.intake.files.Entries.Maker;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;

/** Reads a 7z archive from start to end, as its files are compressed together. */
final class SevenZips {
  private static final int UNIX_TYPE_SHIFT = 28;
  private static final int UNIX_LINK = 0xA;

  private SevenZips() {}

  static void read(Item.File file, Entries entries, Workspace workspace) throws IOException {
    workspace.needMuchMemory();
    try (SeekableByteChannel channel = workspace.streamBuffer().seekable(file);
        SevenZFile archive = open(channel)) {
      for (SevenZArchiveEntry entry : archive.getEntries()) {
        workspace.countBytes(entry.getSize());
      }
      for (SevenZArchiveEntry entry = archive.getNextEntry();
          entry != null;
          entry = archive.getNextEntry()) {
        String name =
            Objects.requireNonNullElse(entry.getName(), FileNames.withoutExtension(file.name()));
        entries.add(name, maker(archive, entry, workspace));
      }
    } catch (PasswordRequiredException e) {
      throw ArchiveException.encrypted();
    } catch (MemoryLimitException e) {
      throw ArchiveException.needsTooMuchMemory();
    } catch (IOException e) {
      throw String.valueOf(e.getMessage()).contains("Unsupported compression method")
          ? ArchiveException.unsupported("is packed by an unusual 7z method, which cannot be read")
          : e;
    }
  }

  private static SevenZFile open(SeekableByteChannel channel) throws IOException {
    try {
      return SevenZFile.builder()
          .setSeekableByteChannel(channel)
          .setMaxMemoryLimitKiB(Workspace.DECODER_MIB * 1024)
          .get();
    } catch (OutOfMemoryError e) {
      // The library expands a compressed index whole, outside its own memory limit.
      throw ArchiveException.needsTooMuchMemory();
    }
  }

  private static Maker maker(SevenZFile archive, SevenZArchiveEntry entry, Workspace workspace)
      throws IOException {
    if (entry.isDirectory()) {
      return Maker.FOLDER;
    }
    if (entry.getWindowsAttributes() >>> UNIX_TYPE_SHIFT == UNIX_LINK) {
      return Maker.LINK;
    }
    return Maker.file(
        entry.getSize(),
        workspace.streamBuffer().keep(archive.getInputStream(entry), entry.getSize()));
  }
}
