package allocgrade.batch;

import allocgrade.intake.SourceFile;
import allocgrade.intake.SourceLanguage;
import allocgrade.intake.Student;
import allocgrade.intake.files.FileNames;
import allocgrade.io.Folders;
import allocgrade.io.InputException;
import allocgrade.io.OwnFiles;
import allocgrade.io.UserSetting;
import allocgrade.wire.StateFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the cleaned sources, one folder a student, which is the layout that JPlag reads. */
final class SourceExport {
  /** Where version 1.0 listed, in each student's folder, the files that it wrote. */
  private static final String LEDGER = ".allocgrade-sources";

  private final Path root;
  private final Set<String> leftOut = new ConcurrentSkipListSet<>();

  private record Ledger(List<String> paths) {}

  /** Throws an {@link InputException} if a student's folder holds sources of the user's. */
  SourceExport(Path root, List<Student> students) {
    this.root = root;
    if (Files.isRegularFile(root)) {
      throw new InputException(
          root + " is a file. Give " + UserSetting.SOURCES_FOLDER + " a folder.");
    }
    for (Student student : students) {
      Path folder = root.resolve(student.id());
      OwnFiles own = ownFiles(folder);
      OwnFiles.refuse(own.inTheWay(own.names()));
      if (own.names().isEmpty() && holdsSources(folder)) {
        throw new InputException(
            folder
                + " holds sources that allocgrade did not write. Give "
                + UserSetting.SOURCES_FOLDER
                + " another folder.");
      }
    }
  }

  void write(Student student, List<SourceFile> sources) {
    Path folder = root.resolve(student.id());
    List<SourceFile> unparsable = JavaSyntax.unparsable(sources);
    unparsable.forEach(source -> leftOut.add(student.id() + "/" + source.path()));
    Map<String, String> texts =
        portable(sources.stream().filter(source -> !unparsable.contains(source)).toList());
    removeExcept(folder, texts.keySet());
    ownFiles(folder).writeTexts(texts);
  }

  /** Names the files that were left out. */
  List<String> notices() {
    return leftOut.stream()
        .map(
            path ->
                path
                    + " was left out of "
                    + root
                    + ". It does not parse, so JPlag would drop the student.")
        .toList();
  }

  /** Removes what was written for hand-ins that have left the input. */
  void keepOnly(List<Student> students) {
    Set<Path> current =
        students.stream().map(student -> root.resolve(student.id())).collect(Collectors.toSet());
    Folders.list(root).stream()
        .filter(folder -> !current.contains(folder) && Files.isDirectory(folder))
        .forEach(folder -> removeExcept(folder, Set.of()));
  }

  private static void removeExcept(Path folder, Set<String> kept) {
    OwnFiles own = ownFiles(folder);
    List<String> gone =
        own.names().stream()
            .filter(path -> SourceLanguage.ofFile(path).isPresent() && !kept.contains(path))
            .toList();
    own.delete(gone);
    if (Files.exists(folder.resolve(LEDGER))) {
      own.save();
      Folders.delete(folder.resolve(LEDGER));
    }
    for (String path : gone) {
      Stream.iterate(
              folder.resolve(path).getParent(),
              dir -> dir != null && dir.startsWith(folder),
              Path::getParent)
          .forEach(Folders::deleteIfEmpty);
    }
  }

  private static OwnFiles ownFiles(Path folder) {
    return OwnFiles.in(
        folder,
        () ->
            StateFiles.readFirstFormat(folder.resolve(LEDGER), Ledger.class).stream()
                .flatMap(ledger -> ledger.paths().stream())
                .collect(Collectors.toMap(path -> path, path -> OwnFiles.UNKNOWN)));
  }

  private static boolean holdsSources(Path folder) {
    return Folders.filesUnder(folder).keySet().stream()
        .anyMatch(path -> SourceLanguage.ofFile(path).isPresent());
  }

  /** Gives each file a path that any disk takes, and that no other has even ignoring case. */
  private static Map<String, String> portable(List<SourceFile> sources) {
    Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (SourceFile source : sources) {
      String suffix = "." + FileNames.extension(source.path());
      String stem =
          Stream.of(FileNames.withoutExtension(source.path()).split("/", -1))
              .map(part -> part.replaceAll("[^\\w$ ()+-]", "_").strip())
              .map(part -> part.isEmpty() ? "_" : part.substring(0, Math.min(part.length(), 100)))
              .collect(Collectors.joining("/"));
      String path = stem + suffix;
      for (int number = 2; texts.containsKey(path); number++) {
        path = stem + "-" + number + suffix;
      }
      texts.put(path, source.text());
    }
    return new TreeMap<>(Map.copyOf(texts));
  }
}
