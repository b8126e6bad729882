package allocgrade.c.runtime;

/** The way into a translated program. */
public interface Entries {
  /** Calls the exported function of this index with as many of the arguments as it takes. */
  long call(Instance instance, int function, long first, long second, long third);
}
