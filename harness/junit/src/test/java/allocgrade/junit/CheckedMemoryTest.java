package allocgrade.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import allocgrade.spi.Memory;
import org.junit.jupiter.api.Test;

class CheckedMemoryTest {
  @Test
  void keepsWhatIsWrittenAndThrowsAtABadAccess() {
    Memory memory = CheckedMemory.flat(64, 8);
    memory.putInt(4, 42);

    assertThat(memory.getInt(4)).isEqualTo(42);
    assertThatThrownBy(() -> memory.putInt(62, 0)).hasMessageContaining("62");
    assertThatThrownBy(() -> CheckedMemory.flat(64, 8).getInt(16)).hasMessageContaining("16");
  }

  @Test
  void banksStartInactive() {
    Memory memory = CheckedMemory.banked(1, 4, 64, 8);

    memory.activate(1);
    memory.putInt(64, 7);
    assertThat(memory.getInt(64)).isEqualTo(7);
    assertThatThrownBy(() -> memory.putInt(128, 0)).hasMessageContaining("bank 2");
  }
}
