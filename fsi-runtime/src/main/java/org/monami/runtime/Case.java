package org.monami.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.monami.api.Communicator;
import org.monami.coupler.Plugins;
import org.monami.coupler.Scenario;
import org.monami.runtime.internal.casefile.CaseDefinition;
import org.monami.runtime.internal.casefile.CaseReader;
import org.monami.runtime.internal.casefile.CaseSource;
import org.monami.runtime.internal.casefile.DefaultScheme;
import org.monami.runtime.internal.casefile.Setting;
import org.monami.runtime.internal.process.Ranks;
import org.monami.runtime.internal.start.StartFrom;
import org.monami.runtime.internal.yaml.YamlWriter;

/**
 * A case file with changes to it. It is immutable: each change returns a new case. Its keys are
 * checked when it is used, so several changes may be needed to make it valid.
 */
public final class Case {
  private final CaseSource source;
  private final List<Setting> settings;
  private final Optional<Plugins> plugins;
  private final Communicator ranks;

  private Case(
      CaseSource source, List<Setting> settings, Optional<Plugins> plugins, Communicator ranks) {
    this.source = source;
    this.settings = settings;
    this.plugins = plugins;
    this.ranks = ranks;
  }

  /**
   * Reads the file at this path or, if there is none, the sample of this name. The samples are in
   * the artifact {@code org.monami:samples}.
   *
   * @throws org.monami.api.InputException if there is neither
   */
  public static Case load(String fileOrSample) {
    return new Case(CaseSource.find(fileOrSample), List.of(), Optional.empty(), Communicator.ALONE);
  }

  /**
   * The case with this text, in YAML or JSON.
   *
   * @param name for messages and for the summary
   * @param folder where its relative paths start
   */
  public static Case parse(String name, String text, Path folder) {
    CaseSource source = new CaseSource(name, name, folder.toAbsolutePath().normalize(), text);
    return new Case(source, List.of(), Optional.empty(), Communicator.ALONE);
  }

  /** The file's name without its extension, or the sample's name. */
  public String name() {
    return source.name();
  }

  /**
   * Changes one key, as the option {@code --set PATH=VALUE} does.
   *
   * @param path dotted, such as {@code structures.flap.elements}
   * @param value a number in SI units, a flag, a list or a map; a string is read as YAML, such as
   *     {@code "5 cm"} or {@code "[32, 32]"}; null removes the key
   */
  public Case set(String path, @Nullable Object value) {
    return set(path, value, "--set " + path + "=" + yaml(value));
  }

  /** As {@link #set(String, Object)}. A message about this value names its {@code origin}. */
  public Case set(String path, @Nullable Object value, String origin) {
    List<Setting> all = new ArrayList<>(settings);
    all.add(Setting.of(path, yaml(value), origin));
    return new Case(source, all, plugins, ranks);
  }

  /** Takes the plug-ins from these, and not from {@link Plugins#discover()}. */
  public Case using(Plugins available) {
    return new Case(source, settings, Optional.of(available), ranks);
  }

  /** Shares the grid among these ranks, such as the world of {@code Mpi.join()}. */
  public Case sharedAmong(Communicator all) {
    return new Case(source, settings, plugins, all);
  }

  /**
   * Checks the case, and builds its scenario, for a simulation that writes no files. This sends no
   * message to other ranks.
   *
   * @throws org.monami.api.InputException with all mistakes, each with its file, line and key; also
   *     for a case with {@code start-from}, which only a {@link Run} carries out
   */
  public Scenario scenario() {
    return StartFrom.scenarioWithout(read(plugins(), DefaultScheme.CURRENT));
  }

  CaseDefinition read(Plugins available, DefaultScheme fallback) {
    return CaseReader.read(source, settings, available, ranks, fallback);
  }

  Plugins plugins() {
    return plugins.orElseGet(Plugins::discover);
  }

  Ranks ranks() {
    return new Ranks(ranks);
  }

  private static String yaml(@Nullable Object value) {
    return value instanceof String text ? text : YamlWriter.flow(value);
  }
}
