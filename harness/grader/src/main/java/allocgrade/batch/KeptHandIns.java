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
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The hand-ins as they were unpacked, so that a class can be marked without its download, and
 * graded again without unpacking. A large file is stored under its hash, so no name of a student's
 * reaches the disk, and it is not copied in memory. Thread-safe for different ids.
 */
record KeptHandIns(GradedFolder out) {
  private static final String INDEX = "index";
  private static final int MAX_INLINE_BYTES = 16 << 10;

  /**
   * A hand-in without the content of its large files.
   *
   * @param hashes of that content, by path
   * @param lengths of that content, by hash
   * @param upload the {@link UploadDigest} of what it was unpacked from
   * @param digest of all of the hand-in
   * @param contentDigest of its files alone. Names do not count, as an LMS renames a file that is
   *     uploaded again.
   */
  record Index(
      HandIn handIn,
      Map<String, String> hashes,
      Map<String, Long> lengths,
      String upload,
      String digest,
      String contentDigest) {
    static Index of(HandIn whole, String upload) {
      Map<String, String> hashes = new TreeMap<>();
      List<Attachment> files = new ArrayList<>();
      Map<String, Long> lengths = new TreeMap<>();
      List<String> contents = new ArrayList<>();
      whole.sources().forEach(source -> contents.add(new Digest().add(source.text()).hex()));
      for (Attachment file : whole.attachments()) {
        String hash = new Digest().add(file.content()).hex();
        contents.add(hash + file.bytes());
        boolean large = file.content().length > MAX_INLINE_BYTES;
        if (large) {
          hashes.put(file.path(), hash);
          lengths.put(hash, (long) file.content().length);
        }
        files.add(large ? new Attachment(file.path(), file.bytes(), new byte[0]) : file);
      }
      HandIn slim = with(whole, files);
      Digest all = new Digest().add(slim);
      hashes.forEach((path, hash) -> all.add(path).add(hash));
      Digest content = new Digest();
      contents.stream().sorted().forEach(content::add);
      return new Index(slim, hashes, lengths, upload, all.hex(), content.hex());
    }
  }

  /** A hand-in whose large files are fetched only if they are needed. */
  record Opened(Index index, Supplier<HandIn> whole) {}

  void write(String id, Opened handIn) {
    Path folder = folder(id);
    Index index = handIn.index();
    for (Attachment file : handIn.whole().get().attachments()) {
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

  /**
   * Returns the hand-in if it is kept whole, and was unpacked from this very upload. One that was
   * rejected is tried again, as a failing disk can look like a damaged archive.
   */
  Optional<Opened> unpackedFrom(String id, String upload) {
    return upload.equals(UploadDigest.UNKNOWN)
        ? Optional.empty()
        : find(id)
            .filter(
                kept ->
                    kept.index().upload().equals(upload)
                        && kept.index().handIn().rejection() == null);
  }

  /** Throws an {@link InputException} if the hand-in is not kept. */
  Opened open(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new InputException(
                    out.path()
                        + " lacks the files of "
                        + id
                        + ". Run 'grade' again; your marks are kept."));
  }

  /** Throws an {@link InputException} if the hand-in is not kept. */
  HandIn read(String id) {
    return open(id).whole().get();
  }

  private Optional<Opened> find(String id) {
    return index(id)
        .filter(index -> hasLargeFiles(id, index))
        .map(index -> new Opened(index, () -> withLargeFiles(id, index)));
  }

  private boolean hasLargeFiles(String id, Index index) {
    for (Map.Entry<String, Long> file : index.lengths().entrySet()) {
      if (folder(id).resolve(file.getKey()).toFile().length() != file.getValue()) {
        return false;
      }
    }
    return true;
  }

  private HandIn withLargeFiles(String id, Index index) {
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
