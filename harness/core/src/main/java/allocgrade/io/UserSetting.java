package allocgrade.io;

import allocgrade.Internal;
import java.util.Locale;

/**
 * Something that a user chooses, for a message to name: {@code "Give " + UserSetting.OUTPUT_FOLDER
 * + " a folder."} Callers of the Java API read plain words there. The command line shows its flag.
 */
@Internal
public enum UserSetting {
  OUTPUT_FOLDER,
  SOURCES_FOLDER,
  RUBRIC,
  SOLUTION,
  JOBS,
  SHARD,
  MARKS,
  COLUMN,
  SEEDS,
  WORKLOAD,
  LAYOUT,
  SUBFOLDER,
  ROSTER,
  GRADEBOOK,
  DUE,
  KEEP_MARKS,
  HIDDEN_CRITERIA,
  DESPITE_PENDING,
  ENCODING;

  @Override
  public String toString() {
    return "the '" + name().toLowerCase(Locale.ROOT).replace('_', ' ') + "' setting";
  }
}
