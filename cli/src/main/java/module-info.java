/** The rotorkin command. Its interface is the command line, so it exports nothing. */
module org.rotorkin.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires org.rotorkin.notebooks;
    requires org.slf4j; // Symja's libraries log through it

    opens org.rotorkin.cli to
            info.picocli;
    opens org.rotorkin.cli.internal.commands to
            info.picocli;
    opens org.rotorkin.cli.internal.help to
            info.picocli;
    opens org.rotorkin.cli.internal.options to
            info.picocli;
}
