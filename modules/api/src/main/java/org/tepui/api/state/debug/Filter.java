package org.tepui.api.state.debug;

import static org.tepui.GL.*;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;

/** Which messages are enabled. Of the rules that match a message, the latest decides. */
final class Filter {
  /** The messages that a rule is about. GL_DONT_CARE, or an absent id, matches any. */
  record Pattern(int source, int type, OptionalInt id, int severity) {}

  private record Rule(long number, boolean enabled) {}

  private final Map<Pattern, Rule> rules = new HashMap<>();
  private long count;

  Filter copy() {
    Filter copy = new Filter();
    copy.rules.putAll(rules);
    copy.count = count;
    return copy;
  }

  /** A pattern with an id has a source, a type and no severity. */
  void set(Pattern pattern, boolean enabled) {
    rules.put(pattern, new Rule(++count, enabled));
  }

  boolean allows(Message m) {
    var byId = new Pattern(m.source(), m.type(), OptionalInt.of(m.id()), GL_DONT_CARE);
    // All messages start enabled but those of low severity.
    Rule latest = later(new Rule(0, m.severity() != GL_DEBUG_SEVERITY_LOW), byId);
    for (int source : new int[] {m.source(), GL_DONT_CARE}) {
      for (int type : new int[] {m.type(), GL_DONT_CARE}) {
        for (int severity : new int[] {m.severity(), GL_DONT_CARE}) {
          latest = later(latest, new Pattern(source, type, OptionalInt.empty(), severity));
        }
      }
    }
    return latest.enabled;
  }

  private Rule later(Rule rule, Pattern pattern) {
    Rule other = rules.get(pattern);
    return other != null && other.number > rule.number ? other : rule;
  }
}
