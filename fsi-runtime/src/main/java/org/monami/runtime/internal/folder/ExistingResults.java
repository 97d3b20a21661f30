package org.monami.runtime.internal.folder;

/** What to do about the results of an earlier run. */
public enum ExistingResults {
  REFUSE,
  RESUME,
  OVERWRITE
}
