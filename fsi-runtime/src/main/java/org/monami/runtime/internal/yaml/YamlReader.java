package org.monami.runtime.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.monami.api.InputException;
import org.monami.api.InputException.Problem;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds nodes from the parser's events. The library's own composer would accept repeated keys, and
 * bounds neither the nesting nor what aliases expand to. Tags are never acted on.
 */
public final class YamlReader {
  public static final int DEEPEST_NESTING = 32;
  public static final int MOST_VALUES = 500_000;

  private static final Set<String> EMPTY = Set.of("", "~", "null", "Null", "NULL");

  /** A node that aliases may repeat, with the number of values in it and its height. */
  private record Anchored(YamlNode node, int values, int height) {}

  private final Iterator<Event> events;
  private final Function<Mark, String> origins;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<Problem> repeats;

  private int values;
  private int deepest;

  private YamlReader(String text, Function<Mark, String> origins, List<Problem> repeats) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.max(1024, text.length() + 1))
            .build();
    this.events = new Parse(settings).parseString(text).iterator();
    this.origins = origins;
    this.repeats = repeats;
  }

  /** The one document in the file {@code name}. Repeated keys are added to {@code repeats}. */
  public static YamlNode file(String name, String text, List<Problem> repeats) {
    return read(
        text,
        name,
        mark -> name + ":" + (mark.getLine() + 1) + ":" + (mark.getColumn() + 1),
        repeats);
  }

  /** A value from the command line, all of whose parts have this {@code origin}. */
  public static YamlNode value(String origin, String text) {
    List<Problem> repeats = new ArrayList<>();
    YamlNode node = read(TypedText.plain(text), origin, _ -> origin, repeats);
    if (!repeats.isEmpty()) {
      throw new InputException(repeats);
    }
    return node;
  }

  private static YamlNode read(
      String text, String name, Function<Mark, String> origins, List<Problem> repeats) {
    try {
      return new YamlReader(text, origins, repeats).document(name);
    } catch (MarkedYamlEngineException e) {
      String origin = e.getProblemMark().map(origins).orElse(name);
      throw new InputException(origin + ": " + SyntaxAdvice.of(e, text));
    } catch (ReaderException e) {
      int end = Math.max(0, text.indexOf(e.getCodePoint()));
      throw new InputException(
          "%s:%d: the character U+%04X has no place in a text file"
              .formatted(name, (text.substring(0, end) + ".").lines().count(), e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(name + ": this is not valid YAML: " + e.getMessage());
    }
  }

  private YamlNode document(String name) {
    YamlNode document = new YamlNode(null, name);
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent event) {
        YamlNode next = node(event, 0);
        if (document.value() != null && next.value() != null) {
          throw mistake(event, "a second document starts here; a file holds one case");
        }
        document = next.value() == null ? document : next;
      }
    }
    return document;
  }

  private YamlNode node(NodeEvent event, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw mistake(event, "no value above is anchored as &" + alias.getAlias().getValue());
      }
      count(event, target.values(), depth + target.height());
      return target.node();
    }
    int before = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(event, 1, depth);
    YamlNode node =
        new YamlNode(
            switch (event) {
              case ScalarEvent s ->
                  s.isPlain() && EMPTY.contains(s.getValue()) ? null : s.getValue();
              case MappingStartEvent _ -> mapping(depth + 1);
              default -> sequence(depth + 1);
            },
            origin(event));
    Anchored anchored = new Anchored(node, values - before, deepest - depth);
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private List<YamlNode> sequence(int depth) {
    List<YamlNode> items = new ArrayList<>();
    for (Optional<NodeEvent> item = next(); item.isPresent(); item = next()) {
      items.add(node(item.get(), depth));
    }
    return items;
  }

  private Map<String, YamlNode> mapping(int depth) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    List<YamlNode> merged = new ArrayList<>();
    for (Optional<NodeEvent> start = next(); start.isPresent(); start = next()) {
      NodeEvent event = start.get();
      String key =
          node(event, depth).text().orElseThrow(() -> mistake(event, "a key must be a word"));
      YamlNode value = node(next().orElseThrow(), depth);
      if (key.equals("<<") && !(value.value() instanceof String)) {
        merged.addAll(value.value() instanceof List ? value.items() : List.of(value));
        continue;
      }
      YamlNode first = entries.putIfAbsent(key, new YamlNode(value.value(), origin(event)));
      if (first != null) {
        repeats.addAll(
            mistake(event, key + ": is given twice, first at " + first.origin()).problems());
      }
    }
    merged.forEach(source -> source.entries().forEach(entries::putIfAbsent));
    return entries;
  }

  /** The start of the next value in a list or map, unless that has ended. */
  private Optional<NodeEvent> next() {
    Event event = events.next();
    return event instanceof CollectionEndEvent ? Optional.empty() : Optional.of((NodeEvent) event);
  }

  private void count(Event event, int more, int depth) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (depth > DEEPEST_NESTING) {
      throw mistake(event, "a case is nested at most " + DEEPEST_NESTING + " deep");
    }
    if (values > MOST_VALUES) {
      throw mistake(event, "a case holds at most " + MOST_VALUES + " values, aliases written out");
    }
  }

  private String origin(Event event) {
    return origins.apply(event.getStartMark().orElseThrow());
  }

  private InputException mistake(Event event, String message) {
    return new InputException(origin(event) + ": " + message);
  }
}
