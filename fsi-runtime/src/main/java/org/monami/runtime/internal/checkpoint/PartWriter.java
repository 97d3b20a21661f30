package org.monami.runtime.internal.checkpoint;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.monami.runtime.internal.process.Ranks;

/**
 * Writes one rank's parts of a file that all ranks share, and adds them to the file's checksum.
 *
 * <p>An NFS client may write back a whole page of which a program has set only a part, and so erase
 * another machine's bytes. Each aligned block therefore has one writer: the rank that fills all of
 * it, or else the first, to which the others send their fragments.
 */
final class PartWriter {
  /** A multiple of the page sizes in use. */
  static final int BLOCK = 1 << 16;

  /** Bounds the memory of the fragments that the first rank holds at once. */
  private static final int RANKS_PER_GATHER = 64;

  private final FileChannel file;
  private final Checksum checksum;
  private final Ranks ranks;

  /** Bytes that stand from {@link #start} on, up to the end of that block at most. */
  private final ByteBuffer block = ByteBuffer.allocate(BLOCK);

  private long start;

  /** For each its position, its length and its bytes. */
  private ByteArrayDataOutput fragments = ByteStreams.newDataOutput();

  private int fragmentBytes;

  /** Kept until the end, since the other ranks wait for this one's messages. */
  private @Nullable IOException failure;

  PartWriter(FileChannel file, Checksum checksum, Ranks ranks) {
    this.file = file;
    this.checksum = checksum;
    this.ranks = ranks;
  }

  /** These bytes will stand at this position. */
  void put(long position, byte[] bytes) {
    if (position != start + block.position()) {
      flush();
      start = position;
    }
    for (int done = 0; done < bytes.length; ) {
      int room = BLOCK - (int) (start % BLOCK) - block.position();
      int count = Math.min(room, bytes.length - done);
      block.put(bytes, done, count);
      done += count;
      if (count == room) {
        flush();
      }
    }
  }

  /** Writes what is left, and synchronises it to the disk. Every rank must call this. */
  void finish() throws IOException {
    flush();
    boolean othersGoOn = true;
    while (othersGoOn) {
      othersGoOn = sendFragments(false);
    }
    if (failure != null) {
      throw failure;
    }
    file.force(false);
  }

  private void flush() {
    int length = block.flip().remaining();
    checksum.add(block, start);
    if (length == BLOCK || ranks.first()) {
      write(block, start);
    } else if (length > 0) {
      fragments.writeLong(start);
      fragments.writeInt(length);
      fragments.write(block.array(), 0, length);
      fragmentBytes += length;
    }
    start += length;
    block.clear();
    if (fragmentBytes >= BLOCK) {
      sendFragments(true);
    }
  }

  /** One round, in which all ranks take part. Returns whether any of them has more to come. */
  private boolean sendFragments(boolean moreToCome) {
    int ownGroup = ranks.all().rank() / RANKS_PER_GATHER;
    for (int group = 0; group * RANKS_PER_GATHER < ranks.all().size(); group++) {
      for (byte[] sent :
          ranks.all().gather(group == ownGroup ? fragments.toByteArray() : new byte[0])) {
        writeFragments(ByteBuffer.wrap(sent));
      }
    }
    fragments = ByteStreams.newDataOutput();
    fragmentBytes = 0;
    return ranks.any(moreToCome);
  }

  private void writeFragments(ByteBuffer sent) {
    while (sent.hasRemaining()) {
      long position = sent.getLong();
      int length = sent.getInt();
      write(sent.slice(sent.position(), length), position);
      sent.position(sent.position() + length);
    }
  }

  private void write(ByteBuffer bytes, long position) {
    try {
      while (failure == null && bytes.hasRemaining()) {
        file.write(bytes, position + bytes.position());
      }
    } catch (IOException e) {
      failure = e;
    }
  }
}
