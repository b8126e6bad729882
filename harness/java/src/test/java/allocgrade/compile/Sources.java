package allocgrade.compile;

import allocgrade.intake.SourceFile;
import allocgrade.meter.Budgets;
import allocgrade.plan.BankTiming;
import allocgrade.plan.Plan;
import java.util.List;

/** Small hand-ins, written out of parts. */
public final class Sources {
  /** The body of an allocator that never reuses memory, all on one line. */
  public static final String BUMP =
      "if (size <= 0 || size > memory.size() - next - 8L) return NO_MEMORY;"
          + " int at = next; next += (size + 7) & ~7; return at;";

  /** The line of {@link #allocator} that holds the body of {@code allocate}. */
  public static final int ALLOCATE_LINE = 6;

  private Sources() {}

  /** Returns a file that starts with {@code header}, and whose {@code allocate} has this body. */
  public static SourceFile allocator(String path, String header, String allocateBody) {
    return new SourceFile(
        path,
        """
        %s {
          allocgrade.spi.Memory memory;
          int next;
          public void init(allocgrade.spi.Memory given) { memory = given; }
          public int allocate(int size) {
            %s
          }
          public void free(int address) {}
        }
        """
            .formatted(header, allocateBody));
  }

  /** Returns a public allocator class of this name, in the unnamed package. */
  public static SourceFile named(String path, String className, String allocateBody) {
    String header = "import allocgrade.spi.*; public class " + className + " implements Allocator";
    return allocator(path, header, allocateBody);
  }

  public static SourceFile heap(String allocateBody, String fields) {
    SourceFile heap = heap(allocateBody);
    return new SourceFile(heap.path(), heap.text().replace("int next;", "int next; " + fields));
  }

  public static SourceFile heap(String allocateBody) {
    return named("Heap.java", "Heap", allocateBody);
  }

  public static Plan plan(int release, String allocatorClass, List<String> starterTexts) {
    return new Plan(
        release, allocatorClass, Budgets.DEFAULT, BankTiming.DEFAULT, 0, List.of(), starterTexts);
  }
}
