package org.rotorkin.cli.internal.output;

/** The forms in which a result can be written. */
public enum Format {
    TEXT,
    CSV,
    JSON,
    LATEX
}
