package allocgrade.spi;

/**
 * A free region, as the caller of {@link Allocator#allocate} would see it. Your own headers and
 * footers are not part of it.
 *
 * @param address the first usable byte: where a payload that fills the hole would start
 * @param size the largest request that this hole can serve, in bytes
 */
public record Hole(int address, int size) {}
