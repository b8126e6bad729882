package allocgrade.intake.discover;

import allocgrade.intake.Disposition;
import allocgrade.intake.Unused;
import allocgrade.intake.discover.ClassFinder.ClassFolder;
import allocgrade.intake.files.Item;
import allocgrade.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out whether each input is a class or one hand-in, and accounts for all that is in it. */
final class Discovery {
  private static final String FOLDER = "folder";
  private static final String GIT = "git";
  private static final String SINGLE = "single";
  static final List<String> PLAIN_LAYOUTS = List.of(FOLDER, GIT, SINGLE);

  private final @Nullable String told;
  private final ClassFinder finder;
  private final Set<String> layouts = new TreeSet<>();
  private final List<Submission> submissions = new ArrayList<>();
  private final List<Unused> unused = new ArrayList<>();

  private Discovery(@Nullable String told) {
    this.told = told;
    this.finder = new ClassFinder(told);
  }

  static Download run(List<Item> inputs, @Nullable String layout) {
    Discovery discovery = new Discovery(layout);
    try {
      return discovery.read(inputs);
    } catch (RuntimeException e) {
      discovery.finder.close();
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
    if (submissions.isEmpty()) {
      throw new InputException(
          "found no hand-in in " + given + ". A hand-in is a folder, an archive or a .java file.");
    }
    unused.sort(Comparator.comparing(Unused::input));
    return new Download(
        String.join(", ", layouts), Ids.madeUnique(submissions), unused, finder::close);
  }

  private void readOne(Item input) {
    if (input instanceof Item.Folder folder && (FOLDER.equals(told) || GIT.equals(told))) {
      addPlain(folder.children());
      return;
    }
    Optional<ClassFolder> found = finder.find(input);
    if (found.isPresent()) {
      addClass(found.get());
    } else if (input instanceof Item.Folder folder
        && !ClassDetection.isOneProject(folder.children())) {
      addPlain(folder.children());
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
                    ClassDetection.whySkipped(input).isPresent()
                        ? Optional.<ClassFolder>empty()
                        : finder.find(input))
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

  private void addClass(ClassFolder found) {
    addPlain(found.beside());
    if (found.lms().isEmpty()) {
      addPlain(found.items());
      return;
    }
    LmsDownload lms = found.lms().get();
    layouts.add(lms.layout());
    lms.byStudent().forEach(uploads -> submissions.add(Attempts.latest(uploads, unused::add)));
    lms.others().forEach(this::addOrSkip);
  }

  private void addPlain(List<Item> items) {
    int before = submissions.size();
    items.forEach(this::addOrSkip);
    int added = submissions.size() - before;
    long clones =
        submissions.subList(before, submissions.size()).stream()
            .filter(found -> ClassDetection.isClone(found.content()))
            .count();
    if (added > 0) {
      layouts.add(GIT.equals(told) || (told == null && clones * 2 > added) ? GIT : FOLDER);
    }
  }

  private void addOrSkip(Item item) {
    ClassDetection.whySkipped(item)
        .ifPresentOrElse(
            reason -> unused.add(new Unused(item.name(), Disposition.SKIPPED, reason)),
            () -> submissions.add(Submission.of(item)));
  }

  private void addSingle(Item item) {
    layouts.add(SINGLE);
    submissions.add(Submission.of(item));
  }
}
