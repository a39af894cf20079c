package org.rotorkin.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rotorkin.cga.Motor;
import org.rotorkin.cga.Vec3;
import org.rotorkin.robots.testing.MatrixArm;
import org.rotorkin.robots.testing.RandomArms;
import org.rotorkin.robots.testing.SharedRobots;

class CatalogTest {
    @ParameterizedTest
    @CsvSource({
        "lwr4,RRRRRRR",
        "tx90-rail,PRRRRRR",
        "tx90-extended,PRRRRRRR",
        "yumi,RRRRRRR",
        "bmm,PPRRRRRRRR",
        "puma560,RRRRRR",
        "chang-3r,RRR",
        "ur5e,RRRRRR",
        "panda,RRRRRRR",
        "stanford,RRPRRR",
        "scara,RRPR",
        "iiwa14,RRRRRRR",
        "irb6640,RRRRRR"
    })
    void eachArmLoads(String name, String signature) {
        assertThat(Robots.load(name).signature()).isEqualTo(signature);
    }

    @Test
    void theLwrHasZaplanasPositions() {
        Motor flange = Robots.load("lwr4").forward(0.1, 0.2, 0.3, 0.9, 0.5, 0.6, 0.7);
        assertThat(flange.position()
                        .minus(new Vec3(0.75115804, 0.15366954, 0.13472497))
                        .norm())
                .isLessThan(1e-8);
        assertThat(flange.move(new Vec3(0, 0, -0.078))
                        .minus(new Vec3(0.67515614, 0.15847554, 0.15159544))
                        .norm())
                .isLessThan(1e-8);
    }

    @Test
    void theIiwaBendsItsElbowAgainstItsShoulder() {
        Vec3 flange = Robots.load("iiwa14").forward(0, 0.3, 0, -0.5, 0, 0.2, 0).position();
        Vec3 expected = new Vec3(
                0.42 * Math.sin(0.3) + 0.4 * Math.sin(0.8) + 0.126 * Math.sin(1),
                0,
                0.36 + 0.42 * Math.cos(0.3) + 0.4 * Math.cos(0.8) + 0.126 * Math.cos(1));
        assertThat(flange.minus(expected).norm()).isLessThan(1e-14);
    }

    @Test
    void changsArmReachesTheFirstVertexOfHisTable() {
        Vec3 tip = Robots.load("chang-3r")
                .forward(Math.toRadians(-25.5116), Math.toRadians(134.4894), Math.toRadians(100.8165))
                .position();
        assertThat(tip.minus(new Vec3(0.446, 0.091514, 0)).norm()).isLessThan(2e-5);
    }

    @Test
    void thePumaHasLloydsOuterRadius() {
        double stretched = Math.atan2(433.07, -20.32);
        assertThat(Robots.load("puma560")
                        .forward(0, 0, stretched, 0, 0, 0)
                        .position()
                        .norm())
                .isCloseTo(0.878096, within(1e-6));
    }

    @Test
    void anUnknownNameListsTheCatalog() {
        assertThatThrownBy(() -> Robots.load("ur5")).hasMessageContaining("ur5e");
    }

    @Test
    void theSo101IsItsMakersFileWithinItsRounding() {
        Robot file = SharedRobots.robot("so101");
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            double[] q = RandomArms.withinLimits(file, random);
            assertThat(MatrixArm.miss(
                            MatrixArm.of(file).forward(q),
                            MatrixArm.of(Robots.load("so101")).forward(q)))
                    .isLessThan(5e-5);
        }
    }
}
