/**
 * What a regulator can amend without a build: the home folder, the settings, the files of limits; and design files.
 *
 * <p>Layer: Formats. It may call the packages before it in docs/architecture.md. Read {@link org.epfd.config.Home}
 * first.
 */
package org.epfd.config;
