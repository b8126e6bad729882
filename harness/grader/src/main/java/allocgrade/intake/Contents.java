package allocgrade.intake;

import allocgrade.finding.Finding;
import allocgrade.intake.files.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What has been gathered from one folder or archive, by path within it. */
final class Contents {
  final SortedMap<String, String> sources = new TreeMap<>();
  final SortedMap<String, Attachment> attachments = new TreeMap<>();
  final Repairs repairs = new Repairs();

  /** The archives within that could not be read. They matter if no allocator is found. */
  final List<Finding> unreadable = new ArrayList<>();

  boolean holdsAllocator() {
    return sources.values().stream().anyMatch(JavaText::holdsAllocator);
  }

  /**
   * Tells whether {@code packed} holds an allocator that is here too under the same file name, as
   * when a project is packed with an earlier archive of itself. A much shorter one is a starter.
   */
  boolean supersedes(Contents packed) {
    Map<String, Integer> lengths = allocatorLengths();
    return packed.allocatorLengths().entrySet().stream()
        .anyMatch(other -> lengths.getOrDefault(other.getKey(), 0) * 3L >= other.getValue() * 2L);
  }

  private Map<String, Integer> allocatorLengths() {
    return sources.entrySet().stream()
        .filter(source -> JavaText.holdsAllocator(source.getValue()))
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
    unreadable.addAll(packed.unreadable);
  }

  void mountAttachments(String prefix, Contents packed) {
    packed.attachments.forEach(
        (path, file) ->
            attachments.putIfAbsent(
                prefix + path, new Attachment(prefix + path, file.bytes(), file.content())));
  }

  /** Takes off the folders that wrap everything, short of the source tree's own. */
  void unwrap() {
    String wrapper = "";
    for (Optional<String> top = soleFolder(); top.isPresent(); top = soleFolder()) {
      int cut = top.get().length() + 1;
      Map<String, String> oldSources = new TreeMap<>(sources);
      List<Attachment> oldAttachments = List.copyOf(attachments.values());
      sources.clear();
      attachments.clear();
      oldSources.forEach((path, text) -> sources.put(path.substring(cut), text));
      for (Attachment file : oldAttachments) {
        String path = file.path().substring(cut);
        attachments.put(path, new Attachment(path, file.bytes(), file.content()));
      }
      wrapper += top.get() + "/";
    }
    if (!wrapper.isEmpty()) {
      repairs.note(Repairs.Kind.WRAPPING_FOLDER, wrapper);
    }
  }

  private Optional<String> soleFolder() {
    if (sources.isEmpty() || !sources.firstKey().contains("/")) {
      return Optional.empty();
    }
    String top = sources.firstKey().substring(0, sources.firstKey().indexOf('/'));
    boolean wrapsAll =
        Stream.concat(sources.keySet().stream(), attachments.keySet().stream())
            .allMatch(path -> path.startsWith(top + "/"));
    boolean sourceTree =
        top.equals("src")
            || sources.values().stream().anyMatch(text -> JavaText.packageOf(text).contains(top));
    return wrapsAll && !sourceTree ? Optional.of(top) : Optional.empty();
  }
}
