package org.monami.runtime.internal.vtk;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;

/**
 * Writes an array as VTK compresses it: the number of blocks, the size of a whole and of the last
 * block, each block's compressed size, and the blocks. Only one block is ever in memory.
 */
@SuppressWarnings("ByteBufferBackingArray") // The buffers are allocated here, whole.
final class CompressedArray implements DataArray.Sink {
  private static final int BLOCK = 1 << 16;

  private final RandomAccessFile file;
  private final DataArray.Encoding type;
  private final Deflater deflater;
  private final ByteBuffer sizes;
  private final ByteBuffer block = littleEndian(BLOCK);
  private final byte[] packed = new byte[2 * BLOCK];

  private CompressedArray(RandomAccessFile file, DataArray array, Deflater deflater) {
    this.file = file;
    this.type = array.type();
    this.deflater = deflater;
    int blocks = Math.toIntExact(Math.ceilDiv(array.bytes(), BLOCK));
    sizes = littleEndian(Long.BYTES * (3 + blocks));
    sizes.putLong(blocks).putLong(BLOCK).putLong(array.bytes() % BLOCK);
  }

  /** Writes at the file's position, and leaves that at the array's end. */
  static void write(RandomAccessFile file, DataArray array) throws IOException {
    try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
      // A flow's digits seldom repeat: looking for repeats takes twice the time, and saves 5 %.
      deflater.setStrategy(Deflater.HUFFMAN_ONLY);
      CompressedArray out = new CompressedArray(file, array, deflater);
      long start = file.getFilePointer();
      file.write(out.sizes.array());
      array.source().writeTo(out);
      if (out.block.position() > 0) {
        out.writeBlock();
      }
      long end = file.getFilePointer();
      file.seek(start);
      file.write(out.sizes.array());
      file.seek(end);
    }
  }

  @Override
  public void put(double value) throws IOException {
    type.put(block, value);
    if (!block.hasRemaining()) {
      writeBlock();
    }
  }

  private void writeBlock() throws IOException {
    deflater.reset();
    deflater.setInput(block.flip());
    deflater.finish();
    int size = 0;
    while (!deflater.finished()) {
      size += deflater.deflate(packed, size, packed.length - size);
    }
    file.write(packed, 0, size);
    sizes.putLong(size);
    block.clear();
  }

  private static ByteBuffer littleEndian(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
