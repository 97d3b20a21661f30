package org.monami.mpi;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.monami.api.Communicator;
import org.monami.api.InputException;

/** The program that {@link MpiTest} starts on three ranks. */
final class Rank {
  private static volatile int[] absent;

  private Rank() {}

  public static void main(String[] arguments) {
    try (World world = Mpi.join().orElseThrow()) {
      if (arguments[0].equals("talk")) {
        System.out.println(world.rank() + " " + talk(world));
      } else if (world.rank() == 0) {
        world.sum(new double[1]);
      } else if (!world.failTogether()) {
        System.out.println("rank " + world.rank() + " reports");
        world.abort(3);
      }
    } catch (InputException e) {
      System.out.println(e.getMessage());
      System.exit(2);
    }
  }

  private static String talk(World world) {
    int rank = world.rank();
    double[] ring = {-1, -1, -1};
    world.exchange(
        new double[] {0, rank, 10 + rank}, 1, (rank + 1) % 3, ring, 1, (rank + 2) % 3, 2);
    double[] line = {-1};
    int next = rank < 2 ? rank + 1 : Communicator.NOBODY;
    world.exchange(new double[] {rank}, 0, next, line, 0, rank - 1, 1);

    // Each rank sends r numbers to rank r.
    double[] dealt = new double[3 * rank];
    double[] hand = {10 * rank + 1, 10 * rank + 2, 10 * rank + 3};
    world.allToAll(hand, new int[] {0, 1, 2}, dealt, new int[] {rank, rank, rank});
    double[] all = new double[3];
    world.allGather(hand, all, new int[] {2, 0, 1});
    byte[] own = new byte[2 - rank];
    Arrays.fill(own, (byte) (rank + 5));
    return String.join(
            " ",
            Arrays.toString(ring),
            Arrays.toString(line),
            Arrays.toString(dealt),
            Arrays.toString(all),
            Arrays.deepToString(world.gather(own)),
            Arrays.toString(world.broadcast(own)),
            "here=" + world.ranksOnThisMachine(),
            "lean=" + passesPlanesWithoutGarbage(world),
            "null=" + survivesANullPointer(),
            "together=" + world.failTogether())
        .replace(".0", "");
  }

  private static boolean passesPlanesWithoutGarbage(World world) {
    int rank = world.rank();
    double[] sent = IntStream.range(0, 30_000).mapToDouble(i -> 3 * i + rank).toArray();
    double[] received = new double[sent.length];
    int[] counts = {100, 100, 100};
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    for (int round = 0; round < 300; round++) {
      if (round == 200) {
        before = threads.getCurrentThreadAllocatedBytes();
      }
      world.allToAll(sent, counts, received, counts);
      world.allGather(sent, received, counts);
      world.exchange(sent, 0, (rank + 1) % 3, received, 0, (rank + 2) % 3, sent.length);
    }
    long garbage = threads.getCurrentThreadAllocatedBytes() - before;
    return garbage < 100
        && IntStream.range(0, sent.length).allMatch(i -> received[i] == 3 * i + (rank + 2) % 3);
  }

  private static boolean survivesANullPointer() {
    try {
      return absent.length < 0;
    } catch (NullPointerException _) {
      return true;
    }
  }
}
