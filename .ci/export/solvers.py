"""Exports the real arms, runs the C under the sanitizers and the JavaScript on Node, and judges them by matrices.

Arguments keep to the arms whose names hold one of them.
"""

import csv
import io
import re
import shutil
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np

from commands import HERE, ROBOTS, STRICT, chain, rotorkin, run
from matrix_arm import MatrixArm

RANDOM, ROUND, SINGULAR = 10000, 300, 100
# The tolerance fixes a fourfold root only to its fourth root.
MULTIPLE_ROOT = 1e-9 ** (1 / 4)
SANITIZE = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]

SIX_JOINTS = """abb_irb120 abb_irb2400 abb_irb6640 kuka_kr16 fanuc_lrmate200id staubli_tx90 kinova_j2s6s200 ur5 ur10e puma560
    doosan_m1013 kinova_gen3_6dof fanuc_crx10ial kinova_gen3_lite xarm6_gripper schunk_lwa4p""".split()
LOCKS = {"kuka_iiwa14": [2], "kuka_iiwa14_drake": [3], "kuka_lwr": [7], "franka_panda": [7], "abb_yumi": [7], "baxter": [7],
         "kinova_gen3_7dof": [3], "abb_irb2400_rail": [1], "rfl_gantry": [3, 1, 2], "pr2": [1, 5]}
POINTING = ["so101", "fanuc_lrmate200ic5h"]
SHORT = ["interbotix_px100", "scara_icube"]
ON_NODE = ["ur10e", "fanuc_crx10ial", "franka_panda", "so101"]


class Case:
    """An arm with its options, and the configurations that it is tried at."""

    def __init__(self, name):
        self.name = name
        path, base, tip = chain(name)
        self.arm = MatrixArm(path, base, tip)
        self.free = [joint - 1 for joint in LOCKS.get(name, [])]
        self.spins = name in POINTING
        self.options = [path, "--base", base, "--tip", tip, "--task", "axis" if self.spins else "pose"]
        self.options += [f"--lock=q{joint + 1}" for joint in self.free]
        count = len(self.arm.moving)
        self.idle = [count - 1] if name == "fanuc_lrmate200ic5h" else []
        self.solved = [joint for joint in range(count) if joint not in self.free + self.idle]

        generator = np.random.default_rng(1)
        rounded = self.arm.random(generator, ROUND)
        rounded = np.where(self.arm.slides, rounded, np.round(rounded / (np.pi / 4)) * np.pi / 4)
        singular = self.singular(generator)
        beside = singular + generator.normal(0, 1e-3, singular.shape)
        self.q = np.vstack([self.arm.random(generator, RANDOM), rounded, singular, beside])
        self.poses = self.arm.forward(self.q)

    def jacobian(self, q):
        return self.arm.jacobian(q, self.spins)[:, :, self.solved + [-1] * self.spins]

    def singular(self, generator):
        """Zeros of the determinant, by halving between configurations where its signs differ."""
        if len(self.solved) + self.spins != 6:
            return self.arm.random(generator, 0)
        low, high = self.arm.random(generator, 4 * SINGULAR), self.arm.random(generator, 4 * SINGULAR)
        sign = np.sign(np.linalg.det(self.jacobian(low)))
        differ = np.flatnonzero(sign * np.linalg.det(self.jacobian(high)) < 0)[:SINGULAR]
        low, high, sign = low[differ], high[differ], sign[differ]
        for _ in range(60):
            middle = (low + high) / 2
            is_low = (sign * np.linalg.det(self.jacobian(middle)) > 0)[:, None]
            low, high = np.where(is_low, middle, low), np.where(is_low, high, middle)
        return low

    def answers(self, command, places, poses, q):
        """The driver's own poses, and the solutions with NaN in the places that have none."""
        rows = np.hstack([q, poses[:, :3, 3], poses[:, :3, :3].reshape(-1, 9), q[:, self.free]])
        out = np.frombuffer(run(*command, feed=rows.tobytes()), float).reshape(len(q), -1)
        solutions = out[:, 13:].reshape(len(q), places, -1)
        assert np.isfinite(out).all(), f"{self.name}: a number is not finite"
        return out[:, :12] - rows[:, q.shape[1]:q.shape[1] + 12], np.where(
            (np.arange(places) < out[:, 12:13])[:, :, None], solutions, np.nan)

    def expect(self, holds, what):
        assert holds.all(), f"{self.name}: {what} at {(~holds).sum()} poses, such as that of {self.q[~holds][0].tolist()}"

    def judge(self, command, source, library):
        places = int(re.search(r"MAX_SOLUTIONS (?:= )?(\d+)", source)[1])
        error, solutions = self.answers(command, places, self.poses, self.q)
        self.expect(np.abs(error).max(1) < 1e-12, "the forward kinematics is wrong")

        rows, _ = taken = np.nonzero(~np.isnan(solutions[:, :, 0]))
        miss = self.arm.forward(solutions[taken]) - self.poses[rows]
        is_wrong = np.abs(miss[:, :3, 2 if self.spins else 0:]).max((1, 2)) > 1e-9
        is_wrong |= (solutions[taken][:, self.free] != self.q[rows][:, self.free]).any(1)
        self.expect(~np.isin(np.arange(len(self.q)), rows[is_wrong]), "an answer is wrong")
        self.expect(~np.isnan(solutions[:, 0, 0]), "there is no answer")

        # A random configuration is exempt only where its pose does not determine it.
        sigma = np.linalg.svd(self.jacobian(self.q), compute_uv=False)[:, -1]
        is_exempt = sigma < np.where(np.arange(len(self.q)) < RANDOM, 1e-8, 1e-4)
        self.expect(self.holds(solutions, self.q[:, None], self.solved) | is_exempt, "the configuration does not come back")
        self.compare(solutions, library, is_closed="Closed form. " in library["method"] and "refined" not in library["method"])

        nothing = np.tile(self.poses[:1], (4, 1, 1))
        nothing[0, 0, 3], nothing[1, 1, 3], nothing[2, 2, 3] = np.nan, np.inf, 1e6
        nothing[3, :3, 2] *= 0 if self.spins else -1
        assert np.isnan(self.answers(command, places, nothing, self.q[:4])[1]).all(), f"{self.name}: no pose has an answer"

    def holds(self, solutions, q, joints, within=1e-5):
        return (self.arm.apart(solutions, q)[..., joints].max(-1) < within).any(-1)

    def library(self):
        """The library's method, and its lines for the round and the singular poses."""
        count = self.q.shape[1]
        table = io.StringIO()
        header = [f"m{row}{column}" for row in (1, 2, 3) for column in (1, 2, 3, 4)] + [f"q{k + 1}" for k in range(count)]
        np.savetxt(table, np.hstack([self.poses[RANDOM:, :3].reshape(-1, 12), self.q[RANDOM:]]), "%.17g", ",",
                   header=",".join(header), comments="")
        lines = rotorkin("ik", *self.options, "--no-limits", "--pose-format", "matrix", "--input", "-", feed=table.getvalue())
        return {"method": rotorkin("describe", *self.options), "lines": list(csv.DictReader(io.StringIO(lines)))}

    def is_member(self, found, q, free):
        """Whether it differs from q only in joints that move along q's family, or along one that crosses it."""
        _, sigmas, directions = np.linalg.svd(self.jacobian(np.array([found, q])), full_matrices=False)
        moves = np.abs(directions[sigmas < 1e-9]).sum(0) > 1e-3
        fixed = [joint for joint, moved in zip(self.solved, moves) if not moved and f"q{joint + 1}" not in free.split()]
        return (self.arm.apart(found, q)[fixed] < MULTIPLE_ROOT).all()

    def compare(self, solutions, library, is_closed):
        """Each regular solution is there, and for a closed form a member of each family."""
        is_whole = np.ones(len(self.q), bool)
        lines = [line for line in library["lines"] if line["q1"]]
        # Beside a family, the library may list one of its members apart.
        with_family = {line["row"] for line in lines if line["free"]}
        all_q = np.array([[line[f"q{k + 1}"] for k in range(self.q.shape[1])] for line in lines], float)
        for line, q, sigma in zip(lines, all_q, np.linalg.svd(self.jacobian(all_q), compute_uv=False)[:, -1]):
            row = RANDOM + int(line["row"]) - 1
            if sigma > 1e-4:
                is_whole[row] &= self.holds(solutions[row], q, self.solved)
            elif is_closed and line["free"]:
                is_whole[row] &= any(self.is_member(found, q, line["free"]) for found in solutions[row] if not np.isnan(found[0]))
            elif is_closed and line["row"] not in with_family and not self.free:
                # More than is promised, and a round value of a lock can spoil it.
                is_whole[row] &= self.holds(solutions[row], q, self.solved, MULTIPLE_ROOT)
        self.expect(is_whole, "a branch or a family of the library is missing")


def check(name):
    case = Case(name)
    library = case.library()
    with tempfile.TemporaryDirectory() as work:
        source, driver = Path(work, "solver.c"), Path(work, "driver")
        rotorkin("export", *case.options, "--language", "c", "--output", source)
        run("g++", *STRICT, "-x", "c++", "-fsyntax-only", source)
        run("gcc", *STRICT, "-std=c99", "-pedantic", *SANITIZE, "-I", work, source, HERE / "driver.c", "-lm", "-o", driver)
        case.judge([driver], source.read_text(), library)
        if name in ON_NODE:
            module = Path(work, "solver.mjs")
            rotorkin("export", *case.options, "--language", "js", "--output", module)
            case.judge([shutil.which("node"), HERE / "driver.mjs", module], module.read_text(), library)
    print(f"exported {name}: {len(case.q)} poses in C" + " and JavaScript" * (name in ON_NODE), flush=True)


def main():
    if not ROBOTS.is_dir():
        print(f"The exports of the real arms are skipped: there is no {ROBOTS}")
        return
    names = [name for name in [*SIX_JOINTS, *LOCKS, *POINTING, *SHORT] if any(part in name for part in sys.argv[1:] or [""])]
    with ProcessPoolExecutor(2) as pool:
        failures = [str(error) for job in [pool.submit(check, name) for name in names] if (error := job.exception())]
    sys.exit("\n".join(failures) or 0)


if __name__ == "__main__":
    main()
