package allocgrade.plan;

import java.util.Collection;

/**
 * The shape of a simulated machine.
 *
 * @param banked whether the banks start inactive
 * @param pageBytes the unit in which the footprint is counted
 * @param hasBreak whether the allocator must ask for bytes, as with {@code sbrk}; the footprint is
 *     then all that it has asked for
 * @param zeroed whether undefined bytes hold zeroes, not garbage
 */
public record MachineSpec(
    int modules,
    int banksPerModule,
    int bankBytes,
    int alignment,
    boolean banked,
    int pageBytes,
    boolean hasBreak,
    boolean zeroed) {
  public static final int DEFAULT_PAGE_BYTES = 4096;
  public static final int DEFAULT_ALIGNMENT = 8;
  public static final int MOST_BANKS = 1 << 20;

  /** Throws an {@link IllegalArgumentException} that tells a user what is wrong with the shape. */
  public MachineSpec {
    require(modules >= 1 && banksPerModule >= 1, "a machine needs at least one module and bank");
    require(bankBytes >= 1, "the memory and its banks must hold at least 1 byte");
    require(
        (long) modules * banksPerModule <= MOST_BANKS,
        "a machine can have at most " + MOST_BANKS + " banks");
    require(
        (long) modules * banksPerModule * bankBytes <= Integer.MAX_VALUE,
        "the memory can hold at most " + Integer.MAX_VALUE + " bytes");
    require(
        alignment >= 1 && Integer.bitCount(alignment) == 1,
        "the alignment must be a power of two, such as 1, 8 or 16, not " + alignment);
    require(pageBytes >= 1, "a page must hold at least 1 byte");
    require(!(banked && hasBreak), "only a flat machine can have a break");
  }

  /** Makes a machine that holds garbage and has no break. */
  public MachineSpec(
      int modules,
      int banksPerModule,
      int bankBytes,
      int alignment,
      boolean banked,
      int pageBytes) {
    this(modules, banksPerModule, bankBytes, alignment, banked, pageBytes, false, false);
  }

  /** Returns one module of one bank that starts active. */
  public static MachineSpec flat(int memoryBytes, int alignment) {
    return new MachineSpec(1, 1, memoryBytes, alignment, false, DEFAULT_PAGE_BYTES);
  }

  /** Returns a machine whose banks all start inactive. */
  public static MachineSpec banked(int modules, int banksPerModule, int bankBytes, int alignment) {
    return new MachineSpec(modules, banksPerModule, bankBytes, alignment, true, DEFAULT_PAGE_BYTES);
  }

  public MachineSpec withPageBytes(int bytes) {
    return new MachineSpec(
        modules, banksPerModule, bankBytes, alignment, banked, bytes, hasBreak, zeroed);
  }

  public MachineSpec withFeatures(boolean hasBreak, boolean zeroed) {
    return new MachineSpec(
        modules, banksPerModule, bankBytes, alignment, banked, pageBytes, hasBreak, zeroed);
  }

  /** Returns this machine with the break and the zeroes too, where all of the others have them. */
  public MachineSpec withFeaturesOf(Collection<MachineSpec> others) {
    return others.isEmpty()
        ? this
        : withFeatures(
            hasBreak || (!banked && others.stream().allMatch(MachineSpec::hasBreak)),
            zeroed || others.stream().allMatch(MachineSpec::zeroed));
  }

  /** Returns a flat machine of another size, with this one's alignment, break and fill. */
  public MachineSpec flatOf(int memoryBytes) {
    return flat(memoryBytes, alignment).withFeatures(hasBreak, zeroed);
  }

  /** Returns a banked machine with other numbers of this one's banks. */
  public MachineSpec bankedOf(int moduleCount, int banksEach) {
    return banked(moduleCount, banksEach, bankBytes, alignment).withFeatures(hasBreak, zeroed);
  }

  public int banks() {
    return modules * banksPerModule;
  }

  public int moduleBytes() {
    return banksPerModule * bankBytes;
  }

  public int memoryBytes() {
    return modules * moduleBytes();
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
