package org.monami.runtime.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MachineResourcesTest {
  private static final long MIB = 1 << 20;

  /** The most that a run's peak resident size has been seen to exceed its case by. */
  private static final long MEASURED_OVERHEAD = 164 * MIB;

  @Test
  void aSmallContainerMustHoldTheJvmToo() {
    long room = MachineResources.roomForCase(460 * MIB, 512 * MIB);
    assertThat(room + MEASURED_OVERHEAD).isBetween(450 * MIB, 512 * MIB);
    assertThat(MachineResources.roomForCase(90 * MIB, 100 * MIB)).isZero();
  }

  @Test
  void onALargeMachineTheHeapDecides() {
    assertThat(MachineResources.roomForCase(1024 * MIB, 65_536 * MIB))
        .isBetween(960 * MIB, 1000 * MIB);
  }
}
