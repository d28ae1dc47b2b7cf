/**
 * File names in any locale, and scratch files.
 *
 * <p>Layer: Formats. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.text.internal.FileNames} first.
 */
package org.epfd.text.internal;
