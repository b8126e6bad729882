package allocgrade.intake.lms;

import allocgrade.intake.Student;
import allocgrade.intake.files.Item;
import allocgrade.intake.identity.FolderNames;
import allocgrade.io.TextFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blackboard: {@code Lab 3_aexample_attempt_2026-03-01-20-50-44_Heap.java}, and a receipt that ends
 * in {@code .txt} after the time. The word before the time is in the user's language.
 */
final class Blackboard implements Layout {
  private static final Pattern NAME =
      Pattern.compile(
          "(?<stem>.+?_.+?)_[^_]+_(?<date>\\d{4}-\\d\\d-\\d\\d)-(?<time>\\d\\d-\\d\\d-\\d\\d)(\\.txt|_(?<file>.+))");
  private static final Pattern RECEIPT_HEAD =
      Pattern.compile("[^:：\\n]+[:：]\\h*(?<name>.*?)\\h*\\((?<user>[^()\\n]+)\\)\\h*(\\R|$)");
  private static final int RECEIPT_BYTES = 16 * 1024;

  @Override
  public String name() {
    return "blackboard";
  }

  @Override
  public List<Upload> read(List<Item> items) {
    Map<String, String> users = new HashMap<>();
    Map<String, String> names = new HashMap<>();
    List<String> stems = new ArrayList<>();
    for (Item item : items) {
      Matcher parts = NAME.matcher(item.name());
      if (parts.matches()) {
        String stem = parts.group("stem");
        stems.add(stem);
        receiptHead(item, parts)
            .ifPresent(
                head -> {
                  users.put(stem, head.group("user"));
                  names.put(stem, head.group("name"));
                });
      }
    }
    int title = titleLength(stems, users);
    for (String stem : stems) {
      users.putIfAbsent(
          stem,
          stem.substring(title > 0 && title < stem.length() ? title : stem.lastIndexOf('_') + 1));
    }
    return Layouts.readEach(
        items,
        NAME,
        (item, parts) ->
            Optional.ofNullable(users.get(parts.group("stem")))
                .map(
                    user ->
                        upload(item, parts, user, names.getOrDefault(parts.group("stem"), ""))));
  }

  /**
   * Both the assignment's title and a user name may hold underscores. A receipt tells them apart;
   * failing that, the title is what all students' files start with.
   */
  private static int titleLength(List<String> stems, Map<String, String> usersOfReceipts) {
    String title = stems.isEmpty() ? "" : stems.get(0);
    for (String stem : stems) {
      String known = usersOfReceipts.get(stem);
      if (known != null) {
        return stem.length() - known.length();
      }
      int differs = Arrays.mismatch(title.toCharArray(), stem.toCharArray());
      title = differs < 0 ? title : title.substring(0, differs);
    }
    return title.lastIndexOf('_') + 1;
  }

  private static Upload upload(Item item, Matcher parts, String user, String name) {
    String submitted = parts.group("date") + "T" + parts.group("time").replace('-', ':');
    String file = parts.group("file");
    Student student = new Student(FolderNames.ofLabel(user), name, user, user, submitted, false);
    return file == null
        ? Upload.of(item, "", user, student).asReceipt()
        : Upload.of(item, file, user, student);
  }

  private static Optional<Matcher> receiptHead(Item item, Matcher parts) {
    if (parts.group("file") != null || !(item instanceof Item.File receipt)) {
      return Optional.empty();
    }
    try {
      return Optional.of(RECEIPT_HEAD.matcher(TextFiles.decode(receipt.read(RECEIPT_BYTES)).text()))
          .filter(
              head -> head.lookingAt() && parts.group("stem").endsWith("_" + head.group("user")));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
