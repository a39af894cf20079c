/** Serial chains, forward kinematics, readers of robot files, and the catalog. */
module org.rotorkin.robots {
    requires transitive org.rotorkin.cga;
    requires java.xml;
    requires org.snakeyaml.engine;

    exports org.rotorkin.robots;
    exports org.rotorkin.robots.input;
}
