package org.monami.runtime.internal.checkpoint;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Writes one rank's parts of a file in large blocks, and adds them to the file's checksum. */
final class PartWriter {
  private static final int BLOCK = 1 << 18;

  private final FileChannel file;
  private final Checksum checksum;
  private ByteBuffer block = ByteBuffer.allocate(BLOCK);
  private long start;

  PartWriter(FileChannel file, Checksum checksum) {
    this.file = file;
    this.checksum = checksum;
  }

  /** A buffer to fill with so many bytes, which will stand at this position. */
  ByteBuffer at(long position, int bytes) throws IOException {
    if (position != start + block.position() || bytes > block.remaining()) {
      flush();
      start = position;
      block = bytes > block.capacity() ? ByteBuffer.allocate(bytes) : block;
    }
    block.position(block.position() + bytes);
    return block.slice(block.position() - bytes, bytes);
  }

  void flush() throws IOException {
    checksum.add(block.flip(), start);
    while (block.hasRemaining()) {
      start += file.write(block, start);
    }
    block.clear();
  }
}
