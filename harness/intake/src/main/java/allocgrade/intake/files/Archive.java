package allocgrade.intake.files;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/**
 * An opened archive.
 *
 * @param root its files, readable until the workspace is closed
 * @param repairs what was put right in the names of its entries
 */
public record Archive(Item.Folder root, Format format, Set<Repairs.Kind> repairs) {

  /** Opens a file as the archive that its content says it is. */
  public static Archive open(Item.File file, Workspace workspace) throws ArchiveException {
    workspace.countInnerArchive(file.onDisk() == null ? file.bytes() : 0);
    try {
      Optional<Format> format = Format.of(file);
      Entries entries = new Entries(workspace);
      if (format.isPresent()) {
        read(file, format.get(), entries, workspace);
      } else {
        readUnmarkedZip(file, entries, workspace);
      }
      return entries.toArchive(file.name(), format.orElse(Format.ZIP));
    } catch (IOException | RuntimeException e) {
      throw ArchiveException.from(e);
    }
  }

  private static void read(Item.File file, Format format, Entries entries, Workspace workspace)
      throws IOException {
    switch (format) {
      case ZIP -> Zips.read(file, entries, workspace);
      case SEVEN_Z -> SevenZips.read(file, entries, workspace);
      case TAR, GZIP, BZIP2, XZ -> Tars.read(file, format, entries, workspace);
      case RAR -> throw ArchiveException.unsupported("is a RAR archive, which cannot be read");
      case ZSTANDARD ->
          throw ArchiveException.unsupported("is packed with Zstandard, which cannot be read");
    }
  }

  /** A zip is read from its end, so anything may stand before it. */
  private static void readUnmarkedZip(Item.File file, Entries entries, Workspace workspace)
      throws ArchiveException {
    try {
      Zips.read(file, entries, workspace);
    } catch (IOException e) {
      ArchiveException known = ArchiveException.from(e);
      throw known.reason() != ArchiveException.Reason.DAMAGED
          ? known
          : ArchiveException.unsupported(file.bytes() == 0 ? "is empty" : "is not an archive");
    }
  }
}
