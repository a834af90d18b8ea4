package org.tepui.capture.diff;

import org.tepui.api.spi.Backend;

/**
 * One of the two backends that are compared.
 *
 * @param name what the user is told
 */
public record Side(String name, Backend backend) {}
