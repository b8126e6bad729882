package reference;

/** The shape of a {@link StrictMemory}. A machine of one bank is flat: it starts active. */
record Machine(int modules, int banksPerModule, int bankBytes, int alignment) {
  static Machine flat(int bytes, int alignment) {
    return new Machine(1, 1, bytes, alignment);
  }

  int moduleBytes() {
    return banksPerModule * bankBytes;
  }

  int bytes() {
    return modules * moduleBytes();
  }

  boolean isFlat() {
    return modules * banksPerModule == 1;
  }
}
