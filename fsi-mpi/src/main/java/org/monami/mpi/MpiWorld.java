package org.monami.mpi;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.stream.Stream;

/** The communicator's calls as MPI's. Those on numbers allocate nothing once they are warm. */
final class MpiWorld implements World {
  /** Sets the messages of {@link #gather} apart from those of {@link #exchange}. */
  private static final long BYTES_TAG = 1;

  private final MpiLibrary mpi;
  private final long comm;
  private final long doubles;
  private final int rank;
  private final int size;
  private final int ranksOnThisMachine;
  private final MethodHandle sendrecv;
  private final MethodHandle alltoallv;
  private final MethodHandle allgatherv;
  private final NativeBuffer out;
  private final NativeBuffer in;
  private final FailureDetector failureDetector;
  private final MessageStatistics exchanges = new MessageStatistics("exchange");
  private final MessageStatistics allToAlls = new MessageStatistics("all-to-all");
  private final MessageStatistics allGathers = new MessageStatistics("all-gather");
  private final MessageStatistics gathers = new MessageStatistics("gather");
  private final MessageStatistics broadcasts = new MessageStatistics("broadcast");
  private final boolean tellsTraffic;
  private boolean closed;

  /** All ranks, of a library that has been started. */
  MpiWorld(MpiLibrary mpi, boolean tellsTraffic) {
    Abi abi = mpi.abi();
    this.mpi = mpi;
    this.tellsTraffic = tellsTraffic;
    comm = abi.commWorld();
    doubles = abi.typeDouble();
    mpi.call("MPI_Comm_set_errhandler", comm, abi.errorsReturn());
    rank = mpi.askInt("MPI_Comm_rank", comm);
    size = mpi.askInt("MPI_Comm_size", comm);
    long machine =
        mpi.askHandle("MPI_Comm_split_type", comm, abi.commTypeShared(), rank, abi.infoNull());
    ranksOnThisMachine = mpi.askInt("MPI_Comm_size", machine);
    sendrecv = mpi.function("MPI_Sendrecv");
    alltoallv = mpi.function("MPI_Alltoallv");
    allgatherv = mpi.function("MPI_Allgatherv");
    out = new NativeBuffer(size);
    in = new NativeBuffer(size);
    failureDetector = new FailureDetector(mpi, rank, size);
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int ranksOnThisMachine() {
    return ranksOnThisMachine;
  }

  @Override
  public void exchange(
      double[] sent, int sentAt, int to, double[] received, int receivedAt, int from, int count) {
    long began = System.nanoTime();
    long source = to == NOBODY ? out.reserve(count) : out.put(sent, sentAt, count);
    long target = in.reserve(count);
    long length = count;
    try {
      mpi.check(
          (int)
              sendrecv.invokeExact(
                  source,
                  length,
                  doubles,
                  peer(to),
                  0L,
                  target,
                  length,
                  doubles,
                  peer(from),
                  0L,
                  comm,
                  mpi.status()));
    } catch (Throwable e) {
      throw NativeLibrary.unchecked(e);
    }
    if (from != NOBODY) {
      in.get(received, receivedAt, count);
    }
    exchanges.sent(to == NOBODY || to == rank ? 0 : length * Double.BYTES);
    exchanges.called(began);
  }

  @Override
  public void allToAll(double[] sent, int[] sentCounts, double[] received, int[] receivedCounts) {
    long began = System.nanoTime();
    long source = out.put(sent, 0, out.divide(sentCounts));
    int total = in.divide(receivedCounts);
    long target = in.reserve(total);
    try {
      mpi.check(
          (int)
              alltoallv.invokeExact(
                  source,
                  out.counts(),
                  out.offsets(),
                  doubles,
                  target,
                  in.counts(),
                  in.offsets(),
                  doubles,
                  comm));
    } catch (Throwable e) {
      throw NativeLibrary.unchecked(e);
    }
    in.get(received, 0, total);
    for (int other = 0; other < size; other++) {
      allToAlls.sent(other == rank ? 0 : (long) sentCounts[other] * Double.BYTES);
    }
    allToAlls.called(began);
  }

  @Override
  public void allGather(double[] own, double[] all, int[] counts) {
    long began = System.nanoTime();
    long length = counts[rank];
    long source = out.put(own, 0, counts[rank]);
    int total = in.divide(counts);
    long target = in.reserve(total);
    try {
      mpi.check(
          (int)
              allgatherv.invokeExact(
                  source, length, doubles, target, in.counts(), in.offsets(), doubles, comm));
    } catch (Throwable e) {
      throw NativeLibrary.unchecked(e);
    }
    in.get(all, 0, total);
    allGathers.sent(length * Double.BYTES);
    allGathers.called(began);
  }

  /** Rank by rank, since MPI's own gather holds at most 2 GB in all. */
  @Override
  public byte[][] gather(byte[] own) {
    long began = System.nanoTime();
    double[] lengths = ofAllRanks(new double[] {own.length});
    byte[][] all = new byte[rank == 0 ? size : 0][];
    if (rank == 0) {
      all[0] = own;
      for (int other = 1; other < size; other++) {
        all[other] = receive(other, (int) lengths[other]);
      }
    } else if (own.length > 0) {
      try (Arena arena = Arena.ofConfined()) {
        long source = arena.allocateFrom(JAVA_BYTE, own).address();
        mpi.call("MPI_Send", source, own.length, mpi.abi().typeByte(), 0, BYTES_TAG, comm);
      }
      gathers.sent(own.length);
    }
    gathers.called(began);
    return all;
  }

  @Override
  public byte[] broadcast(byte[] bytes) {
    long began = System.nanoTime();
    mpi.call("MPI_Bcast", in.put(new double[] {bytes.length}, 0, 1), 1, doubles, 0, comm);
    double[] length = new double[1];
    in.get(length, 0, 1);
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment data =
          rank == 0 ? arena.allocateFrom(JAVA_BYTE, bytes) : arena.allocate((long) length[0]);
      mpi.call("MPI_Bcast", data.address(), data.byteSize(), mpi.abi().typeByte(), 0, comm);
      broadcasts.sent(rank == 0 ? bytes.length : 0);
      broadcasts.called(began);
      return data.toArray(JAVA_BYTE);
    }
  }

  @Override
  public boolean failTogether() {
    return failureDetector.allFailed();
  }

  @Override
  public void abort(int status) {
    try {
      mpi.call("MPI_Abort", comm, status);
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      if (tellsTraffic) {
        Stream.of(exchanges, allToAlls, allGathers, gathers, broadcasts)
            .forEach(traffic -> System.err.print(traffic.line(rank)));
      }
      mpi.call("MPI_Finalize");
    }
  }

  private byte[] receive(int from, int length) {
    if (length == 0) {
      return new byte[0];
    }
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment data = arena.allocate(length);
      long type = mpi.abi().typeByte();
      mpi.call("MPI_Recv", data.address(), length, type, from, BYTES_TAG, comm, mpi.status());
      return data.toArray(JAVA_BYTE);
    }
  }

  private long peer(int other) {
    return other == NOBODY ? mpi.abi().procNull() : other;
  }
}
