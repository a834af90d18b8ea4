package org.tepui.api.pipe;

/** How an incoming value (on the left) is compared with a stored one. */
public enum Compare {
  NEVER,
  LESS,
  EQUAL,
  LEQUAL,
  GREATER,
  NOTEQUAL,
  GEQUAL,
  ALWAYS
}
