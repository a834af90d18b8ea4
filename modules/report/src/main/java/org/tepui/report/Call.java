package org.tepui.report;

/**
 * A GL call, as a report lists it.
 *
 * @param text the call with its arguments; lines after the first are folded away
 * @param marked whether this is where the two sides part
 * @param note a remark under the call, or empty
 */
public record Call(long number, String text, boolean marked, String note) {}
