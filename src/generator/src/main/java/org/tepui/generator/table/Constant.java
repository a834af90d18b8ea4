package org.tepui.generator.table;

import java.util.List;

/**
 * A GL constant.
 *
 * @param count how many values the parameter of this name has
 */
public record Constant(String name, int value, List<Feature> features, int count) {}
