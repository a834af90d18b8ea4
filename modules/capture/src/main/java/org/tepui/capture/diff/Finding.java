package org.tepui.capture.diff;

import org.jspecify.annotations.Nullable;
import org.tepui.capture.format.Call;
import org.tepui.picture.Difference;

/**
 * A call after which two backends differ.
 *
 * @param subject such as "stencil differs"
 * @param detail how, on one line
 * @param pictures of what the call's context draws into, if that can be read
 */
public record Finding(Call call, String subject, String detail, @Nullable Difference pictures) {
  /** Such as {@code stencil differs after call 12}. */
  public String summary() {
    return subject + " after call " + call.number();
  }
}
