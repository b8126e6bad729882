package allocgrade.intake.discover;

import allocgrade.intake.Disposition;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.Student;
import allocgrade.intake.Unused;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.Attempt;
import allocgrade.intake.lms.Upload;
import allocgrade.intake.unpack.SourceGuesses;
import allocgrade.intake.unpack.Subfolder;
import allocgrade.intake.unpack.Unpacker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts what was uploaded to an LMS by owner, and each owner's attempts by age. */
final class Attempts {
  private static final Comparator<Group> OLDEST_FIRST =
      Comparator.comparing(Group::isUntimedExtra)
          .thenComparing(group -> group.first().student().submitted())
          .thenComparingLong(group -> group.first().version())
          .thenComparingLong(Group::lastFileId);

  private final Map<List<String>, List<Group>> byOwner = new LinkedHashMap<>();

  /** The uploads of one attempt. */
  private record Group(List<Upload> uploads, boolean extra) {
    Upload first() {
      return uploads.get(0);
    }

    long lastFileId() {
      return uploads.stream().mapToLong(Upload::fileId).max().orElseThrow();
    }

    boolean isTimed() {
      return !first().student().submitted().isEmpty() || first().version() > 0;
    }

    boolean isUntimedExtra() {
      return extra && !isTimed();
    }

    boolean hasFiles() {
      return uploads.stream().anyMatch(upload -> !upload.files().isEmpty());
    }
  }

  /** Adds one download, or the extra files that came beside the downloads. */
  void add(LmsDownload download, boolean extra) {
    Map<List<Object>, List<Upload>> attempts =
        download.uploads().stream()
            .collect(
                Collectors.groupingBy(
                    upload ->
                        List.of(upload.owner(), upload.student().submitted(), upload.version()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Upload> uploads : attempts.values()) {
      byOwner
          .computeIfAbsent(
              List.of(download.layout(), uploads.get(0).owner()), owner -> new ArrayList<>())
          .add(new Group(uploads, extra));
    }
  }

  /**
   * Returns a hand-in for each owner. Attempts of which nothing tells the order stay apart.
   *
   * @param unused is told of the receipts of attempts that have no files
   */
  List<Submission> submissions(Consumer<Unused> unused) {
    List<Submission> submissions = new ArrayList<>();
    for (List<Group> groups : byOwner.values()) {
      groups.sort(OLDEST_FIRST);
      boolean anyFiles = groups.stream().anyMatch(Group::hasFiles);
      Group before = null;
      for (Group group : groups) {
        if (anyFiles && !group.hasFiles()) {
          group.uploads().forEach(upload -> unused.accept(receipt(upload)));
          continue;
        }
        Submission next = submission(group);
        if (before != null
            && (group.isTimed()
                || group.lastFileId() > 0
                || OLDEST_FIRST.compare(before, group) < 0)) {
          next = submissions.remove(submissions.size() - 1).followedBy(next);
        }
        submissions.add(next);
        before = group;
      }
    }
    return submissions;
  }

  private static Submission submission(Group group) {
    List<Upload> counted = new ArrayList<>();
    List<Unused> unused = new ArrayList<>();
    for (Upload upload : group.uploads()) {
      Optional<Unused> reason =
          upload.files().isEmpty() && group.hasFiles()
              ? Optional.of(receipt(upload))
              : replacement(upload, group);
      reason.ifPresentOrElse(unused::add, () -> counted.add(upload));
    }
    List<Student> people = counted.get(counted.size() - 1).people();
    Student owner = people.get(0);
    List<Item> files = counted.stream().flatMap(upload -> upload.files().stream()).toList();
    boolean typed =
        counted.stream().allMatch(Upload::typed)
            && files.stream().noneMatch(ClassDetection::mayBeHandIn);
    Attempt.Source source =
        group.extra() ? Attempt.Source.EXTRA : typed ? Attempt.Source.TEXT : Attempt.Source.FILES;
    List<Attempt.Input> inputs =
        counted.stream()
            .map(upload -> new Attempt.Input(upload.input().name(), upload.fileId()))
            .toList();
    Attempt attempt =
        new Attempt(source, inputs, owner.submitted(), group.first().offset(), owner.late(), true);
    return new Submission(
        owner,
        people.subList(1, people.size()),
        List.of(attempt),
        Item.Folder.of(owner.id(), files),
        List.of(),
        unused);
  }

  private static Unused receipt(Upload upload) {
    return new Unused(upload.input().name(), Disposition.SKIPPED, "a receipt");
  }

  private static Optional<Unused> replacement(Upload upload, Group group) {
    return group.uploads().stream()
        .filter(other -> other.fileId() > upload.fileId() && isSameWork(upload, other))
        .max(Comparator.comparingLong(Upload::fileId))
        .map(
            newer ->
                new Unused(
                    upload.input().name(),
                    Disposition.SUPERSEDED,
                    "replaced by " + newer.input().name()));
  }

  /**
   * {@code Heap-1.java} is another copy of {@code Heap.java}. But {@code part-2.zip} is a copy of
   * {@code part-1.zip} only if both hold an allocator.
   */
  private static boolean isSameWork(Upload one, Upload other) {
    String name = plainName(one);
    return name.equals(plainName(other))
        && (SourceLanguage.ofFile(name).isPresent()
            || (holdsAllocator(one) && holdsAllocator(other)));
  }

  private static String plainName(Upload upload) {
    return upload.files().stream()
        .map(file -> FileNames.withoutCopyNumber(file.name()))
        .collect(Collectors.joining("/"));
  }

  private static boolean holdsAllocator(Upload upload) {
    Item files = Item.Folder.of("", upload.files());
    return Stream.of(SourceLanguage.values())
        .flatMap(
            language ->
                Unpacker.unpack(files, List.of(), Subfolder.NONE, language).sources().stream())
        .anyMatch(source -> SourceGuesses.holdsAllocator(source.path(), source.text()));
  }
}
