package allocgrade.intake;

import allocgrade.intake.files.Archive;
import allocgrade.intake.files.ArchiveException;
import allocgrade.intake.files.Item;
import allocgrade.intake.files.Workspace;
import allocgrade.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out whether each input is a class or one hand-in, and accounts for all that is in it. */
final class Discovery {
  private static final String FOLDER = "folder";
  private static final String GIT = "git";
  private static final String SINGLE = "single";
  static final List<String> PLAIN_LAYOUTS = List.of(FOLDER, GIT, SINGLE);

  /** How many folders and archives may be wrapped round a class. */
  private static final int MOST_WRAPPERS = 4;

  private final @Nullable String told;
  private final List<Workspace> open = new ArrayList<>();
  private final Set<String> layouts = new TreeSet<>();
  private final List<Claim> claims = new ArrayList<>();
  private final List<Unused> unused = new ArrayList<>();

  /**
   * The items that make up a class.
   *
   * @param beside the files that lie in the folders wrapped round it
   */
  private record ClassFolder(List<Item> items, Optional<LmsDownload> lms, List<Item> beside) {}

  private Discovery(@Nullable String told) {
    this.told = told;
  }

  static Download run(List<Item> inputs, @Nullable String layout) {
    Discovery discovery = new Discovery(layout);
    try {
      return discovery.read(inputs);
    } catch (RuntimeException e) {
      discovery.close();
      throw e;
    }
  }

  private Download read(List<Item> inputs) {
    if (SINGLE.equals(told)) {
      inputs.forEach(this::addSingle);
    } else if (inputs.size() == 1) {
      readOne(inputs.get(0));
    } else {
      readSeveral(inputs);
    }
    String given = inputs.size() == 1 ? inputs.get(0).name() : "the paths given";
    if (told != null && !PLAIN_LAYOUTS.contains(told) && !layouts.contains(told)) {
      throw new InputException(
          "no file in "
              + given
              + " is named as in a "
              + told
              + " download. Check the path, or name another layout.");
    }
    if (claims.isEmpty()) {
      throw new InputException(
          "found no hand-in in " + given + ". A hand-in is a folder, an archive or a .java file.");
    }
    unused.sort(Comparator.comparing(Unused::input));
    return new Download(
        String.join(", ", layouts), Claims.toSubmissions(claims), unused, this::close);
  }

  private void readOne(Item input) {
    Optional<ClassFolder> found = findClass(input, 0);
    if (found.isPresent()) {
      addClass(found.get());
    } else if (input instanceof Item.Folder folder && !Shapes.isOneProject(folder.children())) {
      addClass(new ClassFolder(folder.children(), Optional.empty(), List.of()));
    } else {
      addSingle(input);
    }
  }

  /**
   * The paths may be what a shell made of {@code class/*}. So one that merely looks like a class is
   * taken for one only if at least half of them do.
   */
  private void readSeveral(List<Item> inputs) {
    Optional<LmsDownload> lms = LmsDownload.recognise(inputs, told);
    if (lms.isPresent()) {
      addClass(new ClassFolder(inputs, lms, List.of()));
      return;
    }
    List<Optional<ClassFolder>> classes =
        inputs.stream()
            .map(
                input ->
                    Shapes.whySkipped(input).isPresent()
                        ? Optional.<ClassFolder>empty()
                        : findClass(input, 0))
            .toList();
    boolean mostlyClasses = classes.stream().flatMap(Optional::stream).count() * 2 >= inputs.size();
    List<Item> handIns = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Item input = inputs.get(i);
      classes
          .get(i)
          .filter(found -> mostlyClasses || found.lms().isPresent())
          .ifPresentOrElse(this::addClass, () -> handIns.add(input));
    }
    addPlain(handIns);
  }

  private Optional<ClassFolder> findClass(Item item, int wrappers) {
    if (item instanceof Item.Folder folder) {
      return findClass(folder.children(), wrappers);
    }
    if (!(item instanceof Item.File file) || !Shapes.isArchive(file)) {
      return Optional.empty();
    }
    Workspace workspace = Workspace.forDownload(file.bytes());
    open.add(workspace);
    Optional<ClassFolder> found = Optional.empty();
    try {
      found = findClass(Archive.open(file, workspace).root().children(), wrappers);
    } catch (ArchiveException e) {
      // Untold, it may be one student's bad archive, and unpacking it will say so.
      if (told != null && wrappers == 0) {
        throw new InputException(
            file.name()
                + " "
                + e.problem()
                + ". Download it again, or unpack it and grade the folder.",
            e);
      }
    }
    if (found.isEmpty()) {
      open.remove(workspace);
      workspace.close();
    }
    return found;
  }

  private Optional<ClassFolder> findClass(List<Item> items, int wrappers) {
    Optional<LmsDownload> lms = LmsDownload.recognise(items, told);
    List<Item> work = Shapes.possibleHandIns(items);
    boolean toldPlain = told != null && PLAIN_LAYOUTS.contains(told);
    if (lms.isPresent() || Shapes.isClass(work) || (toldPlain && work.size() > 1)) {
      return Optional.of(new ClassFolder(items, lms, List.of()));
    }
    if (work.size() != 1 || wrappers == MOST_WRAPPERS || Shapes.isOneProject(items)) {
      return Optional.empty();
    }
    return findClass(work.get(0), wrappers + 1)
        .map(
            found ->
                new ClassFolder(
                    found.items(),
                    found.lms(),
                    Stream.concat(
                            found.beside().stream(),
                            items.stream().filter(item -> !work.contains(item)))
                        .toList()));
  }

  private void addClass(ClassFolder found) {
    addPlain(found.beside());
    if (found.lms().isEmpty()) {
      addPlain(found.items());
      return;
    }
    LmsDownload lms = found.lms().get();
    layouts.add(lms.layout());
    lms.byStudent().forEach(uploads -> claims.add(Attempts.latest(uploads, unused::add)));
    lms.others().forEach(this::addOrSkip);
  }

  private void addPlain(List<Item> items) {
    int before = claims.size();
    items.forEach(this::addOrSkip);
    int added = claims.size() - before;
    long clones =
        claims.subList(before, claims.size()).stream()
            .filter(claim -> Shapes.isClone(claim.content()))
            .count();
    if (added > 0) {
      layouts.add(GIT.equals(told) || (told == null && clones * 2 > added) ? GIT : FOLDER);
    }
  }

  private void addOrSkip(Item item) {
    Shapes.whySkipped(item)
        .ifPresentOrElse(
            reason -> unused.add(Unused.skipped(item.name(), reason)),
            () -> claims.add(Claim.of(item)));
  }

  private void addSingle(Item item) {
    layouts.add(SINGLE);
    claims.add(Claim.of(item));
  }

  private void close() {
    open.forEach(Workspace::close);
  }
}
