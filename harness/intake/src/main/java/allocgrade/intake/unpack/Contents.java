package allocgrade.intake.unpack;

import allocgrade.finding.Finding;
import allocgrade.intake.Attachment;
import allocgrade.intake.files.FileNames;
import allocgrade.intake.files.Repairs;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What has been gathered from one folder or archive, by path within it. */
final class Contents {
  final SortedMap<String, String> sources = new TreeMap<>();
  final SortedMap<String, Attachment> attachments = new TreeMap<>();
  final Repairs repairs = new Repairs();

  /** The archives within that could not be read. They matter if no allocator is found. */
  final SortedMap<String, Finding> unreadable = new TreeMap<>();

  boolean holdsAllocator() {
    return sources.entrySet().stream()
        .anyMatch(source -> SourceGuesses.holdsAllocator(source.getKey(), source.getValue()));
  }

  /**
   * Tells whether an allocator here has the file name of one of {@code others}, as when a project
   * is packed with an earlier archive of itself. A much shorter namesake is only the starter.
   */
  boolean isCopyOfAny(Map<String, Integer> others) {
    return allocatorLengths().entrySet().stream()
        .anyMatch(own -> others.getOrDefault(own.getKey(), 0) * 3L >= own.getValue() * 2L);
  }

  /** Returns the length of each source that seems to hold an allocator, by file name. */
  Map<String, Integer> allocatorLengths() {
    return sources.entrySet().stream()
        .filter(source -> SourceGuesses.holdsAllocator(source.getKey(), source.getValue()))
        .collect(
            Collectors.toMap(
                source -> FileNames.lastSegment(source.getKey()),
                source -> source.getValue().length(),
                Math::max));
  }

  /** Adds an archive's contents where the archive lay, or under its name if sources would clash. */
  void mount(String archivePath, Contents packed) {
    String beside = archivePath.substring(0, archivePath.lastIndexOf('/') + 1);
    boolean clash =
        packed.sources.keySet().stream().anyMatch(path -> sources.containsKey(beside + path));
    String prefix = clash ? archivePath + "/" : beside;
    packed.sources.forEach((path, text) -> sources.put(prefix + path, text));
    mountAttachments(prefix, packed);
    repairs.addAll(packed.repairs);
    unreadable.putAll(packed.unreadable);
  }

  void mountAttachments(String prefix, Contents packed) {
    packed.attachments.forEach((path, file) -> attach(prefix + path, file));
  }

  /** Takes off the folders that wrap everything, short of the source tree's own. */
  void unwrap() {
    String wrapper = wrapper();
    if (wrapper.isEmpty()) {
      return;
    }
    Map<String, String> oldSources = new TreeMap<>(sources);
    List<Attachment> oldAttachments = List.copyOf(attachments.values());
    sources.clear();
    attachments.clear();
    oldSources.forEach((path, text) -> sources.put(path.substring(wrapper.length()), text));
    oldAttachments.forEach(file -> attach(file.path().substring(wrapper.length()), file));
    repairs.note(Repairs.Kind.WRAPPING_FOLDER, wrapper);
  }

  private String wrapper() {
    Set<String> sourceTree = new HashSet<>(Set.of("src"));
    sources.values().forEach(text -> sourceTree.addAll(JavaText.packageOf(text)));
    String wrapper = "";
    for (String folder :
        sources.isEmpty() ? List.<String>of() : FileNames.folders(sources.firstKey())) {
      String longer = wrapper + folder + "/";
      if (sourceTree.contains(folder)
          || !allStartWith(sources, longer)
          || !allStartWith(attachments, longer)) {
        break;
      }
      wrapper = longer;
    }
    return wrapper;
  }

  private static boolean allStartWith(SortedMap<String, ?> files, String prefix) {
    return files.isEmpty()
        || (files.firstKey().startsWith(prefix) && files.lastKey().startsWith(prefix));
  }

  private void attach(String path, Attachment file) {
    attachments.putIfAbsent(path, new Attachment(path, file.bytes(), file.content()));
  }
}
