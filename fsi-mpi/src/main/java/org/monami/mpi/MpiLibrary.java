package org.monami.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.monami.mpi.NativeLibrary.INT;
import static org.monami.mpi.NativeLibrary.POINTER;

import java.lang.foreign.Arena;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.monami.api.InputException;
import org.monami.api.SimulationException;

/** A loaded MPI library. Functions go by their C names, and handles and pointers are longs. */
final class MpiLibrary {
  /** The arguments of each function: an int, a pointer or a handle. */
  private static final Map<String, String> SIGNATURES =
      Map.ofEntries(
          Map.entry("MPI_Abort", "hi"),
          Map.entry("MPI_Allgatherv", "pihppphh"),
          Map.entry("MPI_Alltoallv", "ppphppphh"),
          Map.entry("MPI_Bcast", "pihih"),
          Map.entry("MPI_Comm_dup", "hp"),
          Map.entry("MPI_Comm_rank", "hp"),
          Map.entry("MPI_Comm_set_errhandler", "hh"),
          Map.entry("MPI_Comm_size", "hp"),
          Map.entry("MPI_Comm_split_type", "hiihp"),
          Map.entry("MPI_Error_string", "ipp"),
          Map.entry("MPI_Finalize", ""),
          Map.entry("MPI_Get_library_version", "pp"),
          Map.entry("MPI_Ibarrier", "hp"),
          Map.entry("MPI_Init_thread", "ppip"),
          Map.entry("MPI_Iprobe", "iihpp"),
          Map.entry("MPI_Isend", "pihiihp"),
          Map.entry("MPI_Recv", "pihiihp"),
          Map.entry("MPI_Send", "pihiih"),
          Map.entry("MPI_Sendrecv", "pihiipihiihp"),
          Map.entry("MPI_Test", "ppp"));

  private final String file;
  private final NativeLibrary code;
  private final Abi abi;
  private final Map<String, MethodHandle> functions = new HashMap<>();

  /** Where a function leaves its answer. */
  private final MemorySegment answer = Arena.global().allocate(JAVA_LONG);

  private final MemorySegment text = Arena.global().allocate(8192);

  /** Larger than any library's {@code MPI_Status}. */
  private final MemorySegment status = Arena.global().allocate(JAVA_LONG, 8);

  private MpiLibrary(String file, NativeLibrary code, Abi abi) {
    this.file = file;
    this.code = code;
    this.abi = abi;
  }

  /** The first of these files that loads. */
  static MpiLibrary first(List<String> candidates) {
    for (String file : candidates) {
      Optional<NativeLibrary> code = NativeLibrary.load(file);
      if (code.isPresent()) {
        String unknown = file + " is not Open MPI, nor has it MPICH's or the standard interface";
        Abi abi = Abi.of(code.get()).orElseThrow(() -> new InputException(unknown));
        return new MpiLibrary(file, code.get(), abi);
      }
    }
    throw new InputException("cannot load an MPI library; tried " + String.join(", ", candidates));
  }

  String file() {
    return file;
  }

  /** What the library calls itself. It may be asked before it is started. */
  String version() {
    askInt("MPI_Get_library_version", text.address());
    return text.getString(0);
  }

  Abi abi() {
    return abi;
  }

  /** The address of an {@code MPI_Status} that nobody reads. */
  long status() {
    return status.address();
  }

  /** For calls that must not allocate; their result goes to {@link #check}. */
  MethodHandle function(String name) {
    return functions.computeIfAbsent(name, _ -> code.function(name, arguments(name)));
  }

  void call(String name, long... arguments) {
    check(NativeLibrary.call(function(name), arguments));
  }

  /** Calls a function whose last argument, left out here, points to an int that it sets. */
  int askInt(String name, long... arguments) {
    return ask(name, arguments).get(JAVA_INT, 0);
  }

  /** Calls a function whose last argument, left out here, points to a handle that it sets. */
  long askHandle(String name, long... arguments) {
    MemorySegment handle = ask(name, arguments);
    return abi.handle().equals(INT) ? handle.get(JAVA_INT, 0) : handle.get(JAVA_LONG, 0);
  }

  void check(int error) {
    if (error != 0) {
      NativeLibrary.call(function("MPI_Error_string"), error, text.address(), answer.address());
      throw new SimulationException("MPI failed: " + text.getString(0).replace('\n', ' '));
    }
  }

  private MemorySegment ask(String name, long... arguments) {
    long[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = answer.address();
    call(name, all);
    return answer;
  }

  private MemoryLayout[] arguments(String name) {
    return Optional.ofNullable(SIGNATURES.get(name))
        .orElseThrow()
        .chars()
        .mapToObj(letter -> letter == 'i' ? INT : letter == 'p' ? POINTER : abi.handle())
        .toArray(MemoryLayout[]::new);
  }
}
