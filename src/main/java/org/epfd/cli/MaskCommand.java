package org.epfd.cli;

import picocli.CommandLine.Command;

@Command(
        name = "mask",
        description = "Generates masks from a design, or checks a design against a filed mask (S.1503 Part C).",
        footer = "%nExample: epfd mask generate examples/design/design.yaml --out masks",
        subcommands = {MaskGenerateCommand.class, MaskCheckCommand.class})
final class MaskCommand {}
