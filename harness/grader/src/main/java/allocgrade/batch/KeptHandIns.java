package allocgrade.batch;

import allocgrade.batch.state.Digest;
import allocgrade.intake.Attachment;
import allocgrade.intake.HandIn;
import allocgrade.intake.Student;
import allocgrade.io.AtomicFiles;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.wire.StateFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The hand-ins as they were unpacked, so that a class can be marked without its download. A large
 * file is stored under its hash, so no name of a student's reaches the disk, and it is not copied
 * in memory. Thread-safe for different ids.
 */
record KeptHandIns(GradedFolder out) {
  private static final String INDEX = "index";
  private static final int MAX_INLINE_BYTES = 16 << 10;

  /**
   * A hand-in without the content of its large files.
   *
   * @param hashes of that content, by path
   */
  record Index(HandIn handIn, Map<String, String> hashes) {
    static Index of(HandIn whole) {
      Map<String, String> hashes = new TreeMap<>();
      List<Attachment> files = new ArrayList<>();
      for (Attachment file : whole.attachments()) {
        boolean large = file.content().length > MAX_INLINE_BYTES;
        if (large) {
          hashes.put(file.path(), new Digest().add(file.content()).hex());
        }
        files.add(large ? new Attachment(file.path(), file.bytes(), new byte[0]) : file);
      }
      return new Index(with(whole, files), hashes);
    }
  }

  void write(String id, HandIn whole, Index index) {
    Path folder = folder(id);
    for (Attachment file : whole.attachments()) {
      String hash = index.hashes().get(file.path());
      if (hash != null && folder.resolve(hash).toFile().length() != file.content().length) {
        AtomicFiles.write(folder.resolve(hash), file.content());
      }
    }
    StateFiles.write(folder.resolve(INDEX), index);
    deleteExcept(folder, name -> name.equals(INDEX) || index.hashes().containsValue(name));
  }

  /** Returns a hand-in without the content of its large files, if it is kept. */
  Optional<Index> index(String id) {
    return StateFiles.read(folder(id).resolve(INDEX), Index.class);
  }

  /** Throws an {@link InputException} if the hand-in is not kept. */
  HandIn read(String id) {
    Index index =
        index(id)
            .filter(
                kept ->
                    kept.hashes().values().stream()
                        .allMatch(hash -> Files.exists(folder(id).resolve(hash))))
            .orElseThrow(
                () ->
                    new InputException(
                        out.path()
                            + " lacks the files of "
                            + id
                            + ". Run 'grade' again; your marks are kept."));
    List<Attachment> files = new ArrayList<>();
    for (Attachment file : index.handIn().attachments()) {
      String hash = index.hashes().get(file.path());
      files.add(
          hash == null
              ? file
              : new Attachment(file.path(), file.bytes(), Folders.read(folder(id).resolve(hash))));
    }
    return with(index.handIn(), files);
  }

  void copy(String id, KeptHandIns from) {
    deleteExcept(folder(id), name -> Files.exists(from.folder(id).resolve(name)));
    for (Path file : Folders.list(from.folder(id))) {
      Folders.update(folder(id).resolve(file.getFileName()), Folders.read(file));
    }
  }

  /** Removes the hand-ins that have left the class. */
  void keepOnly(List<Student> students) {
    Set<Path> current = students.stream().map(one -> folder(one.id())).collect(Collectors.toSet());
    for (Path folder : Folders.list(root())) {
      if (!current.contains(folder)) {
        deleteExcept(folder, name -> false);
        Folders.deleteIfEmpty(folder);
      }
    }
  }

  private static void deleteExcept(Path folder, Predicate<String> kept) {
    Folders.list(folder).stream()
        .filter(file -> !kept.test(file.getFileName().toString()))
        .forEach(Folders::delete);
  }

  private static HandIn with(HandIn handIn, List<Attachment> files) {
    return new HandIn(handIn.sources(), files, handIn.repairs(), handIn.rejection());
  }

  private Path folder(String id) {
    return root().resolve(id);
  }

  private Path root() {
    return out.state().resolve("hand-ins");
  }
}
