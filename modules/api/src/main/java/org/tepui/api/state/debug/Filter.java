package org.tepui.api.state.debug;

import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Which messages are enabled: a list of rules, of which the last that matches decides. */
final class Filter {
  /** GL_DONT_CARE, or an absent id, matches any. */
  record Rule(int source, int type, OptionalInt id, int severity, boolean enabled) {
    /** Whether this matches every message that another does. */
    boolean covers(Rule other) {
      return (source == GL_DONT_CARE || source == other.source)
          && (type == GL_DONT_CARE || type == other.type)
          && (id.isEmpty() || id.equals(other.id))
          && (severity == GL_DONT_CARE || severity == other.severity);
    }
  }

  private final List<Rule> rules;

  /** All messages start enabled but those of low severity. */
  Filter() {
    this(
        List.of(
            new Rule(
                GL_DONT_CARE, GL_DONT_CARE, OptionalInt.empty(), GL_DEBUG_SEVERITY_LOW, false)));
  }

  private Filter(List<Rule> rules) {
    this.rules = new ArrayList<>(rules);
  }

  Filter copy() {
    return new Filter(rules);
  }

  /** Drops the rules that can no longer decide, so that switching to and fro takes no room. */
  void add(Rule rule) {
    rules.removeIf(rule::covers);
    rules.add(rule);
  }

  boolean allows(Message m) {
    var exact = new Rule(m.source(), m.type(), OptionalInt.of(m.id()), m.severity(), true);
    for (int i = rules.size() - 1; i >= 0; i--) {
      if (rules.get(i).covers(exact)) {
        return rules.get(i).enabled;
      }
    }
    return true;
  }
}
