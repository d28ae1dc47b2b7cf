/**
 * The commands. Each reads its options, calls the layers below, and prints.
 *
 * <p>Layer: Service. It may call the packages before it in docs/architecture.md. Read {@link org.epfd.cli.Epfd} first.
 */
package org.epfd.cli;
