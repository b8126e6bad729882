package allocgrade.spi;

/**
 * The simulated memory that your {@link Allocator} manages. The grader implements it.
 *
 * <p>Addresses run from 0 to {@code size() - 1}. Values are little-endian, and any access may be
 * unaligned. Each access counts as one <em>step</em>, the grader's unit of work.
 *
 * <p>The grader stops you at the very line that
 *
 * <ul>
 *   <li>reaches outside the memory or into an inactive bank;
 *   <li>writes into a live payload, other than that of the block being freed or reallocated.
 * </ul>
 *
 * <p>A byte that nobody has written is <em>undefined</em> and holds garbage. Reading one with a
 * {@code get} method is reported as a bug.
 *
 * <h2>Modules and banks</h2>
 *
 * <p>The memory is cut into equal, consecutive <em>modules</em>, and each module into equal
 * <em>banks</em>, numbered from 0 across the whole memory. A block may span banks but not modules.
 *
 * <pre>
 * | module 0                 | module 1                 |
 * | bank 0 | bank 1 | bank 2 | bank 3 | bank 4 | bank 5 |
 * </pre>
 *
 * <p>A <em>flat</em> machine is one module of one bank that starts active. On a <em>banked</em>
 * machine every bank starts inactive. Ask {@link #isActive} before you {@link #activate}, and one
 * allocator runs on both.
 */
public interface Memory {
  /** Returns the number of bytes, in all modules together. */
  int size();

  /** Returns what every payload address must be a multiple of: a power of two, 1 or more. */
  int alignment();

  /** Reads the byte at {@code address}. It is signed: use {@code & 0xFF} for 0 to 255. */
  byte getByte(int address);

  /** Writes the byte at {@code address}. */
  void putByte(int address, byte value);

  /** Reads the 2 bytes from {@code address}. They are signed: use {@code & 0xFFFF} if need be. */
  short getShort(int address);

  /** Writes the 2 bytes from {@code address}. */
  void putShort(int address, short value);

  /** Reads the 4 bytes from {@code address}. */
  int getInt(int address);

  /** Writes the 4 bytes from {@code address}. */
  void putInt(int address, int value);

  /** Reads the 8 bytes from {@code address}. */
  long getLong(int address);

  /** Writes the 8 bytes from {@code address}. */
  void putLong(int address, long value);

  /**
   * Copies {@code length} bytes, like C's {@code memmove}: the two ranges may overlap. Undefined
   * bytes may be copied, and stay undefined. It costs one step for every 8 bytes.
   */
  void copy(int from, int to, int length);

  /** Returns the number of modules. Each holds {@code banksPerModule() * bankSize()} bytes. */
  int moduleCount();

  /** Returns the number of banks in each module. */
  int banksPerModule();

  /** Returns the bytes in a bank. Address {@code a} lies in bank {@code a / bankSize()}. */
  int bankSize();

  /** Tells whether a bank is switched on. The bank must exist. */
  boolean isActive(int bank);

  /**
   * Switches an inactive bank on; its bytes start undefined. This is slow, and an active bank uses
   * energy, so keep few on and do not switch often. Activating an active bank is an error.
   */
  void activate(int bank);

  /**
   * Switches an active bank off; its bytes are lost, your bookkeeping included. It is an error if
   * the bank is inactive or holds part of a live payload.
   */
  void deactivate(int bank);
}
