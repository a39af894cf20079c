/** Random multivectors, rotors, motors, shapes and arms for jqwik, and a check of laws on them. */
module org.rotorkin.generators {
    requires transitive net.jqwik.api;
    requires transitive org.rotorkin.robots;

    exports org.rotorkin.generators;
}
