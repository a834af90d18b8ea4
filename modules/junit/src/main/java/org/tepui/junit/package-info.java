/**
 * Public API: a JUnit 5 extension. {@link org.tepui.junit.WithContext} gives each test a fresh
 * context, and {@link org.tepui.junit.Screenshot} compares what it drew with a stored picture.
 */
@NullMarked
package org.tepui.junit;

import org.jspecify.annotations.NullMarked;
