/** Input that is wrong or hostile, a full heap, and long use. */
package org.tepui.gltest.robust;
