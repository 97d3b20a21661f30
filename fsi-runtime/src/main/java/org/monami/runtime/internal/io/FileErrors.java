package org.monami.runtime.internal.io;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Says in words what went wrong with a file, where Java gives only its name. */
public final class FileErrors {
  private FileErrors() {}

  public static String reason(Exception e) {
    return switch (e) {
      case AccessDeniedException _ -> "no permission for " + e.getMessage();
      case NoSuchFileException _ -> "there is no " + e.getMessage();
      case FileAlreadyExistsException _ -> "the file " + e.getMessage() + " is in the way";
      default -> e.getMessage() == null ? e.toString() : e.getMessage();
    };
  }
}
