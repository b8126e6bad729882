package allocgrade.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the output of version 1.0, which kept no list of its files, by how it begins. */
final class UnlistedOutput {
  private static final int OPENING_BYTES = 1024;
  private static final Pattern RESULT =
      Pattern.compile("\\{\n  \"format\": 1,\n  \"id\": .*\n  \"status\": ");
  private static final Pattern GRADES =
      Pattern.compile(
          "(\\xEF\\xBB\\xBF)?id,name,lms_id,login,status,score,max_score,standing,late,findings");

  /** The files that can be told by themselves. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              ".*\\.html?",
              "\\s*<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n(<meta .*\n){2}<meta .*\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:\">"),
          new Kind(
              ".*\\.xml",
              "<\\?xml .*\n<testsuites><testsuite name=.* skipped=\"\\d+\">\n<testcase classname=\"[^\"]*\" name=\"[^\"]*]\""),
          new Kind(
              "compare(-runs|-histograms)?\\.csv",
              "(\\xEF\\xBB\\xBF)?workload,allocator,policy,.*,format\n"),
          // The time of the first entry is always the start of 2026.
          new Kind("handin\\.zip", "(?s)PK\\x03\\x04.{6}\\x00\\x00\\x21\\x5C"));

  private record Kind(Pattern name, Pattern opening) {
    Kind(String name, String opening) {
      this(Pattern.compile(name), Pattern.compile(opening));
    }
  }

  private UnlistedOutput() {}

  /** Returns the names of the files in a folder that look like its output. */
  static List<String> in(Path folder) {
    // A folder may let us write and not list, as a drop box does.
    List<Path> files = Files.isReadable(folder) ? Folders.list(folder) : List.of();
    return files.stream()
        .filter(UnlistedOutput::isOutput)
        .map(file -> file.getFileName().toString())
        .toList();
  }

  private static boolean isOutput(Path file) {
    String name = file.getFileName().toString();
    if (name.equals(OutputNames.RESULT)
        || name.equals(OutputNames.REPORT)
        || name.endsWith(".trace")) {
      return opens(file.resolveSibling(OutputNames.RESULT), RESULT);
    }
    if (name.equals(OutputNames.GRADES) || name.equals(OutputNames.CLASS_PAGE)) {
      return Files.isDirectory(file.resolveSibling(OutputNames.SUBMISSIONS))
          && opens(file.resolveSibling(OutputNames.GRADES), GRADES);
    }
    return KINDS.stream()
        .anyMatch(kind -> kind.name().matcher(name).matches() && opens(file, kind.opening()));
  }

  private static boolean opens(Path file, Pattern opening) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return opening
          .matcher(new String(in.readNBytes(OPENING_BYTES), StandardCharsets.ISO_8859_1))
          .lookingAt();
    } catch (IOException unreadable) {
      return false;
    }
  }
}
