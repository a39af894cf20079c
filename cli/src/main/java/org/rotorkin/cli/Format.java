package org.rotorkin.cli;

/** The forms in which a result can be written. */
enum Format {
    TEXT,
    CSV,
    JSON,
    LATEX
}
