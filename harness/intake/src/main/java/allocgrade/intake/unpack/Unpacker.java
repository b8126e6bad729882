package allocgrade.intake.unpack;

import allocgrade.finding.Finding;
import allocgrade.intake.HandIn;
import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.files.Archive;
import allocgrade.intake.files.ArchiveException;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Item;
import allocgrade.intake.files.Repairs;
import allocgrade.intake.files.Workspace;
import allocgrade.io.TextFiles;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns one student's files into a {@link HandIn}, and keeps them within the limits. */
public final class Unpacker {
  static final int SOURCE_FILE_BYTES = 2 * Workspace.MIB;
  public static final int PDF_BYTES = 32 * Workspace.MIB;
  private static final int OTHER_BYTES = 12 * Workspace.MIB;
  private static final int SOURCE_BYTES = 16 * Workspace.MIB;
  private static final int SOURCE_FILES = 2000;
  private static final int LIGHT_BYTES = 4 * Workspace.MIB;
  private static final int ARCHIVES = 100;
  private static final int NESTING = 5;

  final SourceLanguage language;
  private final Workspace workspace;
  private int items;
  private int archives;
  private int sourceFiles;
  private long sourceBytes;
  private long pdfBytes;
  private long otherBytes;

  private Unpacker(Workspace workspace, SourceLanguage language) {
    this.language = language;
    this.workspace = workspace;
  }

  public static HandIn unpack(
      Item item, List<String> notes, Subfolder subfolder, SourceLanguage language) {
    try (Workspace workspace = Workspace.forHandIn()) {
      Item.Folder root =
          item instanceof Item.Folder folder ? folder : Item.Folder.of(item.name(), List.of(item));
      Unpacker unpacker = new Unpacker(workspace, language);
      Optional<Item.Folder> graded = subfolder.in(root, unpacker);
      return graded.isEmpty()
          ? new HandIn(
              List.of(), List.of(), notes, Rejections.noSubfolder(subfolder.path(), language))
          : unpacker.handIn(new FileSorter(unpacker, 0).gather(graded.get()), notes);
    } catch (IOException e) {
      String name = item instanceof Item.File ? item.name() : "The hand-in";
      return new HandIn(
          List.of(),
          List.of(),
          notes,
          Rejections.badArchive(name, ArchiveException.from(e), language));
    }
  }

  private HandIn handIn(Contents contents, List<String> notes) {
    Finding rejection = null;
    if (!contents.unreadable.isEmpty() && !contents.holdsAllocator()) {
      rejection = contents.unreadable.remove(contents.unreadable.firstKey());
    } else if (contents.sources.isEmpty()) {
      rejection = Rejections.noSource(List.copyOf(contents.attachments.keySet()), language);
    }
    for (String path : contents.unreadable.keySet()) {
      contents.repairs.note(Repairs.Kind.UNREADABLE, path);
    }
    return new HandIn(
        contents.sources.entrySet().stream()
            .map(source -> new SourceFile(source.getKey(), source.getValue()))
            .toList(),
        List.copyOf(contents.attachments.values()),
        Stream.concat(notes.stream(), contents.repairs.sentences().stream()).toList(),
        rejection);
  }

  void countItem() throws ArchiveException {
    workspace.checkEntries(++items);
  }

  /** Opens an archive that lies within {@code depth} others. */
  Archive open(Item.File file, int depth) throws ArchiveException {
    if (depth >= NESTING) {
      throw ArchiveException.overLimit("has archives nested more than " + NESTING + " deep");
    }
    if (++archives > ARCHIVES) {
      throw ArchiveException.overLimit("holds more than " + ARCHIVES + " archives");
    }

    return Archive.open(file, workspace);
  }

  TextFiles.Decoded readSource(String path, Item.File file) throws IOException {
    if (file.bytes() > SOURCE_FILE_BYTES) {
      throw ArchiveException.overLimit(
          "holds a source file of more than "
              + SOURCE_FILE_BYTES / Workspace.MIB
              + " MiB, "
              + path);
    }
    sourceBytes += file.bytes();
    if (++sourceFiles > SOURCE_FILES || sourceBytes > SOURCE_BYTES) {
      throw ArchiveException.overLimit(
          "holds more than %s source files or %s MiB of source"
              .formatted(SOURCE_FILES, SOURCE_BYTES / Workspace.MIB));
    }
    return TextFiles.decode(read(file));
  }

  /** Returns a PDF's bytes, or none once the limit for PDFs is reached. */
  byte[] readPdf(Item.File file) throws IOException {
    if (file.bytes() > PDF_BYTES - pdfBytes) {
      return new byte[0];
    }
    pdfBytes += file.bytes();
    return read(file);
  }

  /** Returns the bytes of a file that only staff read; none past the limit, or if it is damaged. */
  byte[] readOther(Item.File file) {
    String extension = FileNames.extension(file.name());
    long most = extension.matches("docx?|odt|rtf|pages|png|jpe?g") ? OTHER_BYTES : Workspace.MIB;
    if (extension.matches("class|o") || file.bytes() > Math.min(most, OTHER_BYTES - otherBytes)) {
      return new byte[0];
    }
    otherBytes += file.bytes();
    try {
      return read(file);
    } catch (IOException damaged) {
      return new byte[0];
    }
  }

  /** Asks for a byte more than there is, so that a zip entry reaches its checksum. */
  private byte[] read(Item.File file) throws IOException {
    if (sourceBytes + pdfBytes + otherBytes > LIGHT_BYTES) {
      workspace.needMuchMemory();
    }
    return file.read((int) file.bytes() + 1);
  }
}
