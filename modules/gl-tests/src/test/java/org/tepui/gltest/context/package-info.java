/** Contexts, versions, errors, queries and the entry-point table. */
package org.tepui.gltest.context;
