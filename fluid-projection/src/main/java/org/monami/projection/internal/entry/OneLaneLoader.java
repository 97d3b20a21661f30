package org.monami.projection.internal.entry;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.constantpool.PoolEntry;

/**
 * Loads the solver with {@link OneLaneVectors} in place of the vector module, so that no loop needs
 * a second version. It changes nothing but the names in each class's constant pool.
 */
final class OneLaneLoader extends ClassLoader {
  static final String RELOADED = "org.monami.projection.internal.";

  private static final String SHARED = OneLaneLoader.class.getPackageName() + ".";
  private static final String VECTOR_TYPES = "jdk/incubator/vector/";
  private static final String SCALAR_TYPES = OneLaneVectors.class.getName().replace('.', '/') + "$";

  OneLaneLoader(ClassLoader parent) {
    super(parent);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(RELOADED) || name.startsWith(SHARED)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = renamed(file.readAllBytes());
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] renamed(byte[] classFile) throws IOException {
    var in = new DataInputStream(new ByteArrayInputStream(classFile));
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    out.writeLong(in.readLong());
    int entries = in.readUnsignedShort();
    out.writeShort(entries);
    for (int entry = 1; entry < entries; ) {
      int tag = in.readUnsignedByte();
      out.writeByte(tag);
      if (tag == PoolEntry.TAG_UTF8) {
        out.writeUTF(in.readUTF().replace(VECTOR_TYPES, SCALAR_TYPES));
      } else {
        out.write(in.readNBytes(size(tag)));
      }
      entry += tag == PoolEntry.TAG_LONG || tag == PoolEntry.TAG_DOUBLE ? 2 : 1;
    }
    in.transferTo(out);
    return bytes.toByteArray();
  }

  /** The bytes that follow the tag of a constant that is not text. */
  private static int size(int tag) {
    return switch (tag) {
      case PoolEntry.TAG_CLASS, PoolEntry.TAG_STRING, PoolEntry.TAG_METHOD_TYPE -> 2;
      case PoolEntry.TAG_METHOD_HANDLE -> 3;
      case PoolEntry.TAG_LONG, PoolEntry.TAG_DOUBLE -> 8;
      default -> 4;
    };
  }
}
