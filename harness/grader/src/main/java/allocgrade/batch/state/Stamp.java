package allocgrade.batch.state;

import allocgrade.io.Checksums;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/**
 * Says what some files were made from, so that they need not be made again.
 *
 * @param inputs a digest of all that they depend on
 * @param checksums by file name, as they were written
 */
public record Stamp(String inputs, Map<String, Long> checksums) {

  /** Stamps files of one folder as they are now. */
  public static Stamp of(String inputs, Path folder, Collection<String> names) {
    Map<String, Long> checksums = new TreeMap<>();
    names.forEach(name -> checksums.put(name, Checksums.of(folder.resolve(name))));
    return new Stamp(inputs, checksums);
  }

  /** Tells whether the files were made from these inputs, and are still as they were written. */
  public boolean holds(String currentInputs, Path folder) {
    return inputs.equals(currentInputs) && isIntact(folder);
  }

  public boolean isIntact(Path folder) {
    return checksums.entrySet().stream()
        .allMatch(file -> Checksums.of(folder.resolve(file.getKey())) == file.getValue());
  }
}
