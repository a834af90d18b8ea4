/** The per-fragment operations other than the stencil test, and clears. */
package org.tepui.gltest.fragment;
