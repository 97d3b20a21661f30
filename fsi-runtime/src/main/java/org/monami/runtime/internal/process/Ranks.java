package org.monami.runtime.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.monami.api.Communicator;
import org.monami.api.InputException;
import org.monami.mpi.World;
import org.monami.runtime.internal.io.FileErrors;

/**
 * The processes that carry out one command together; by default just this one. The first writes all
 * that is not a field. All of them call each method that agrees on something, in the same order.
 */
public record Ranks(Communicator all) {
  public static final Ranks ALONE = new Ranks(Communicator.ALONE);

  private static final String BAD_INPUT = "I";
  private static final String DISK = "D";

  /** Work with files. */
  @FunctionalInterface
  public interface Task {
    void run() throws IOException;
  }

  /** Work with files that has a result. */
  @FunctionalInterface
  public interface Query<T> {
    T get() throws IOException;
  }

  public boolean first() {
    return all.rank() == 0;
  }

  /** How many of them share this machine's memory. */
  int onThisMachine() {
    return all instanceof World world ? world.ranksOnThisMachine() : 1;
  }

  /** Returns if all ranks have failed. Otherwise it prints this failure, and ends the whole job. */
  public void fail(Failures.Diagnosis failure) {
    if (all instanceof World world && !world.failTogether()) {
      System.err.println("error: on rank " + world.rank() + ": " + failure.message());
      world.abort(failure.status());
    }
  }

  /** Whether this holds on any rank. */
  public boolean any(boolean holds) {
    double[] flag = {holds ? 1 : 0};
    all.max(flag);
    return flag[0] > 0;
  }

  /**
   * Does a task on every rank. If the disk or the input fails it on any of them, all throw that.
   * The task may exchange messages, but only before anything that can fail so on one rank alone.
   */
  public void together(Task task) throws IOException {
    if (all.size() == 1) {
      task.run();
      return;
    }
    String trouble = "";
    try {
      task.run();
    } catch (InputException e) {
      trouble = BAD_INPUT + e.getMessage();
    } catch (IOException e) {
      trouble = DISK + FileErrors.reason(e);
    } catch (UncheckedIOException e) {
      trouble = DISK + FileErrors.reason(requireNonNull(e.getCause()));
    }
    if (any(!trouble.isEmpty())) {
      throwTheFirst(trouble);
    }
  }

  /** As {@link #together}, for each rank's own result. */
  public <T> T each(Query<T> query) throws IOException {
    List<T> result = new ArrayList<>();
    together(() -> result.add(query.get()));
    return result.getFirst();
  }

  /** Does a task on the first rank, while the others wait to hear how it went. */
  public void onFirst(Task task) throws IOException {
    together(first() ? task : () -> {});
  }

  /** The text that the first rank finds. */
  public String fromFirst(Query<String> query) throws IOException {
    return new String(all.broadcast(each(first() ? query : () -> "").getBytes(UTF_8)), UTF_8);
  }

  private void throwTheFirst(String own) throws IOException {
    byte[] first =
        Stream.of(all.gather(own.getBytes(UTF_8)))
            .filter(text -> text.length > 0)
            .findFirst()
            .orElse(new byte[0]);
    String trouble = new String(all.broadcast(first), UTF_8);
    if (trouble.startsWith(BAD_INPUT)) {
      throw new InputException(trouble.substring(1));
    }
    throw new IOException(trouble.substring(1));
  }
}
