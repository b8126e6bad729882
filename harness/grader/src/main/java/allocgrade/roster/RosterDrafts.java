package allocgrade.roster;

import allocgrade.gradebook.sheet.Cells;
import allocgrade.io.Folders;
import allocgrade.io.OwnFiles;
import allocgrade.io.UserSetting;
import allocgrade.report.Csv;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The drafts of a roster in an output folder. One that staff have edited is read, and never written
 * again, so the hand-ins that it lacks go into the next.
 */
public record RosterDrafts(Path folder) {
  private static final Pattern NAME = Pattern.compile("roster-draft(-\\d+)?\\.csv");
  private static final List<String> HEADER =
      List.of("hand-in", "student", "team", "submitted", "note", "format");

  /** Returns what staff have filled in. */
  public Roster read(@Nullable Charset encoding) {
    OwnFiles own = OwnFiles.in(folder);
    return names().stream()
        .filter(name -> !own.wrote(name))
        .map(name -> Roster.read(folder.resolve(name), encoding))
        .reduce(Roster.NONE, Roster::and);
  }

  /** Writes a row for each of these hand-ins, and returns the file if any had no row yet. */
  public Optional<Path> write(Map<String, String> notesByHandIn) {
    Set<String> listed =
        read(null).entries().stream()
            .map(entry -> Cells.id(entry.handIn()))
            .collect(Collectors.toSet());
    List<List<String>> rows = new ArrayList<>(List.of(HEADER));
    notesByHandIn.forEach(
        (id, note) -> {
          if (!listed.contains(Cells.id(id))) {
            rows.add(
                List.of(
                    id,
                    "",
                    "",
                    "",
                    note.replace(" with " + UserSetting.ROSTER, " as the roster"),
                    Roster.FORMAT));
          }
        });
    OwnFiles own = OwnFiles.in(folder);
    own.delete(names());
    if (rows.size() == 1) {
      return Optional.empty();
    }
    String name = "roster-draft.csv";
    for (int number = 2; Files.exists(folder.resolve(name)); number++) {
      name = "roster-draft-" + number + ".csv";
    }
    own.writeTexts(Map.of(name, Csv.file(rows)));
    return Optional.of(folder.resolve(name));
  }

  private List<String> names() {
    return Folders.list(folder).stream()
        .map(file -> file.getFileName().toString())
        .filter(NAME.asMatchPredicate())
        .toList();
  }
}
