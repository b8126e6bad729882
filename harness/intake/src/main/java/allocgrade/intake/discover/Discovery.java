package allocgrade.intake.discover;

import allocgrade.intake.Disposition;
import allocgrade.intake.Unused;
import allocgrade.intake.discover.ClassFinder.ClassFolder;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Item;
import allocgrade.intake.files.Repairs;
import allocgrade.intake.identity.Attempt;
import allocgrade.intake.identity.FolderNames;
import allocgrade.io.InputException;
import allocgrade.io.UserSetting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out whether each input is a class or one hand-in, and accounts for all that is in it. */
final class Discovery {
  private static final String FOLDER = "folder";
  private static final String GIT = "git";
  private static final String SINGLE = "single";
  private static final String SECTIONS = "sections";
  static final List<String> PLAIN_LAYOUTS = List.of(FOLDER, GIT, SINGLE, SECTIONS);

  /** A folder with more entries is not searched for downloads or sections. */
  private static final int MAX_PARTS = 30;

  private final @Nullable String told;
  private final ClassFinder finder;
  private final Set<String> layouts = new TreeSet<>();
  private final Attempts attempts = new Attempts();
  private final List<Submission> submissions = new ArrayList<>();
  private final List<Unused> skipped = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  /** What lies beside a class, or in a download under a name that the LMS did not give. */
  private final List<Item> extras = new ArrayList<>();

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
    List<Item> named = addExtrasInLmsLayout();
    submissions.addAll(attempts.submissions(skipped::add));
    Download download = withExtras(named);
    String given = inputs.size() == 1 ? inputs.get(0).name() : "the paths given";
    if (told != null && !PLAIN_LAYOUTS.contains(told) && !layouts.contains(told)) {
      throw new InputException(
          "no file in "
              + given
              + " is named as in a "
              + told
              + " download. Check the path, or name another layout.");
    }
    if (download.submissions().isEmpty()) {
      throw new InputException(
          "found no hand-in in "
              + given
              + ". A hand-in is a folder, an archive, or a .java or .c file.");
    }
    return download;
  }

  private void readOne(Item input) {
    if (input instanceof Item.Folder folder && told != null && PLAIN_LAYOUTS.contains(told)) {
      addFolder(folder.children());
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
   * taken for one only if half of them do, or if it has as many hand-ins as there are paths.
   */
  private void readSeveral(List<Item> inputs) {
    Optional<LmsDownload> lms = LmsDownload.recognise(inputs, told);
    Map<Item, ClassFolder> classes =
        classesAmong(lms.map(LmsDownload::others).orElse(inputs), finder::find);
    if (classes.size() * 2 < inputs.size()) {
      classes
          .values()
          .removeIf(
              found ->
                  found.lms().isEmpty()
                      && ClassDetection.possibleHandIns(found.items()).size() < inputs.size());
    }
    if (classes.isEmpty()) {
      lms.ifPresentOrElse(this::addDownload, () -> addPlain(inputs));
    } else {
      addClasses(inputs, classes);
    }
  }

  private void addClass(ClassFolder found) {
    extras.addAll(found.beside());
    List<Item> unnamed = found.lms().map(LmsDownload::others).orElse(found.items());
    boolean search =
        (told == null || !PLAIN_LAYOUTS.contains(told))
            && ClassDetection.possibleHandIns(found.items()).size() <= MAX_PARTS;
    Map<Item, ClassFolder> downloads =
        classesAmong(search ? unnamed : List.of(), finder::findDownload);
    // One student may well hand in a file that they took back from the LMS.
    if (downloads.values().stream()
        .flatMap(inner -> inner.lms().stream())
        .anyMatch(LmsDownload::hasSeveralOwners)) {
      addClasses(found.items(), downloads);
    } else {
      found.lms().ifPresentOrElse(this::addDownload, () -> addFolder(found.items()));
    }
  }

  private static Map<Item, ClassFolder> classesAmong(
      List<Item> items, Function<Item, Optional<ClassFolder>> find) {
    Map<Item, ClassFolder> classes = new LinkedHashMap<>();
    ClassDetection.possibleHandIns(items)
        .forEach(item -> find.apply(item).ifPresent(found -> classes.put(item, found)));
    return classes;
  }

  private void addClasses(List<Item> items, Map<Item, ClassFolder> classes) {
    classes.values().forEach(this::addClass);
    items.stream().filter(item -> !classes.containsKey(item)).forEach(extras::add);
  }

  private void addDownload(LmsDownload lms) {
    layouts.add(lms.layout());
    attempts.add(lms, false);
    extras.addAll(lms.others());
  }

  /** Adds a folder whose entries are hand-ins, or else sections that hold them. */
  private void addFolder(List<Item> items) {
    List<Item> work = ClassDetection.possibleHandIns(items);
    List<Item> classLike =
        told == null && work.size() <= MAX_PARTS
            ? work.stream().filter(ClassDetection::mayBeSection).toList()
            : List.of();
    if (SECTIONS.equals(told)
        || (classLike.size() == work.size() && ClassDetection.areSections(classLike))) {
      layouts.add(SECTIONS);
      items.forEach(this::addSection);
      return;
    }
    if (!classLike.isEmpty() && classLike.size() * 2 >= work.size()) {
      notices.add(
          "These folders hold several allocators, and each was graded as one hand-in: "
              + Repairs.list(classLike.stream().map(Item::name).toList())
              + ". If they are sections, give "
              + UserSetting.LAYOUT
              + " the value 'sections'. If they hold several labs, name one with "
              + UserSetting.SUBFOLDER
              + ".");
    }
    addPlain(items);
  }

  private void addSection(Item section) {
    Optional<List<Item>> items =
        ClassDetection.whySkipped(section).isPresent()
            ? Optional.empty()
            : section instanceof Item.Folder folder
                ? Optional.of(folder.children())
                : finder.find(section).map(ClassFolder::items);
    items.ifPresentOrElse(
        all ->
            all.forEach(
                item ->
                    handIn(item, Attempt.Source.FILES)
                        .ifPresent(
                            found ->
                                submissions.add(
                                    found.withId(
                                        FolderNames.inSection(section, found.student().id()))))),
        () -> extras.add(section));
  }

  private void addPlain(List<Item> items) {
    List<Submission> added =
        items.stream().flatMap(item -> handIn(item, Attempt.Source.FILES).stream()).toList();
    submissions.addAll(added);
    long clones = added.stream().filter(found -> ClassDetection.isClone(found.content())).count();
    if (!added.isEmpty()) {
      layouts.add(GIT.equals(told) || (told == null && clones * 2 > added.size()) ? GIT : FOLDER);
    }
  }

  private void addSingle(Item item) {
    layouts.add(SINGLE);
    submissions.add(Submission.of(item, Attempt.Source.FILES));
  }

  private Optional<Submission> handIn(Item item, Attempt.Source source) {
    Optional<String> reason = ClassDetection.whySkipped(item);
    reason.ifPresent(why -> skipped.add(new Unused(item.name(), Disposition.SKIPPED, why)));
    return reason.isPresent() ? Optional.empty() : Optional.of(Submission.of(item, source));
  }

  /** Takes the extra files that are named as in a download that was read, and returns the rest. */
  private List<Item> addExtrasInLmsLayout() {
    List<Item> rest = extras;
    for (String layout : layouts) {
      Optional<LmsDownload> named = LmsDownload.recognise(rest, layout);
      named.ifPresent(lms -> attempts.add(lms, true));
      rest = named.map(LmsDownload::others).orElse(rest);
    }
    return rest;
  }

  /** An extra file that has a hand-in's id for its name is a newer attempt, even a lone report. */
  private Download withExtras(List<Item> items) {
    Map<String, Submission> byId = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Submission> all = new ArrayList<>(withUniqueIds(submissions));
    all.forEach(submission -> byId.put(submission.student().id(), submission));
    IdentityHashMap<Submission, Submission> owners = new IdentityHashMap<>();
    for (Item item : items) {
      String name =
          ClassDetection.mayBeHandIn(item) || item instanceof Item.Folder
              ? FolderNames.ofItem(item)
              : FileNames.withoutExtension(item.name());
      Submission owner = item instanceof Item.Link ? null : ownerCalled(name, byId);
      if (owner == null) {
        handIn(item, Attempt.Source.EXTRA).ifPresent(all::add);
      } else {
        all.add(Submission.of(item, Attempt.Source.EXTRA));
        owners.put(all.get(all.size() - 1), owner);
      }
    }
    String layout = layouts.isEmpty() ? FOLDER : String.join(", ", layouts);
    Download joined =
        new Download(layout, all, skipped, notices, finder::close)
            .withExtrasJoined(extra -> Optional.ofNullable(owners.get(extra)));
    return new Download(
        layout, withUniqueIds(joined.submissions()), skipped, notices, finder::close);
  }

  /** A browser may have numbered the file, and a person may have typed the accents of a name. */
  private static @Nullable Submission ownerCalled(String name, Map<String, Submission> byId) {
    String plain = name.replaceFirst(" ?\\(\\d+\\)$", "");
    return Stream.of(name, plain)
        .map(byId::get)
        .filter(Objects::nonNull)
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(byId.get(FolderNames.ofLabel(plain)))
                    .filter(owner -> !owner.student().lmsId().isEmpty()))
        .orElse(null);
  }

  /**
   * Returns the submissions, sorted by id. Of those with one id, ignoring case, the first by name
   * keeps it; the others get the lowest number that is free.
   */
  private static List<Submission> withUniqueIds(List<Submission> found) {
    Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    found.forEach(submission -> wanted.add(submission.student().id()));
    Map<String, Submission> byId = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Submission next :
        found.stream().sorted(Comparator.comparing(s -> s.inputs().toString())).toList()) {
      String id = next.student().id();
      for (int number = 2; byId.containsKey(id); number++) {
        String numbered = next.student().id() + "-" + number;
        id = wanted.contains(numbered) ? id : numbered;
      }
      byId.put(id, next.withId(id));
    }
    return byId.values().stream().sorted(Comparator.comparing(s -> s.student().id())).toList();
  }
}
