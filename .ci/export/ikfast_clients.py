"""Gives exports with IKFast's interface to DART, and to a client that includes them as MoveIt's plugin does."""

import tempfile
from pathlib import Path

import numpy as np

from commands import HERE, ROBOTS, STRICT, chain, rotorkin, run
from matrix_arm import MatrixArm, numbers, origin

COUNT = 500
HEADER = ["-isystem", "/usr/include/dart/external/ikfast"]
TRANSFORM_6D, TRANSLATION_DIRECTION_5D = 0x67000001, 0x56000007


def exported(name, work, *options):
    path, base, tip = chain(name)
    rotorkin("export", path, "--base", base, "--tip", tip, *options, "--language", "ikfast", "--output", work / "solver.cpp")
    arm = MatrixArm(path, base, tip)
    return arm, arm.random(np.random.default_rng(1), COUNT)


def text(*arrays):
    return " ".join(repr(float(number)) for array in arrays for number in np.ravel(array)).encode()


def in_dart(name, work):
    arm, q = exported(name, work)
    run("g++", *STRICT, *HEADER, "-DIKFAST_CLIBRARY", "-shared", "-fPIC", work / "solver.cpp", "-o", work / f"{name}.so")
    parts, offset = [], arm.start
    for joint in arm.joints:
        offset = offset @ origin(joint)
        if joint in arm.moving:
            parts += [offset, numbers(joint.find("axis"), "xyz", "1 0 0")]
            offset = np.eye(4)
    verdict = run(work / "dart", work / f"{name}.so", feed=text(*parts, offset, q)).decode()
    assert verdict == f"{COUNT} came back, 0 wrong\n", f"{name} in DART: {verdict}"
    print(f"DART loads {name}: {verdict}", end="", flush=True)


def in_plugin(name, work, kind, *options):
    arm, q = exported(name, work, *options)
    run("g++", *STRICT, *HEADER, "-I", work, HERE / "plugin_client.cpp", "-o", work / "plugin")
    lines = np.loadtxt(run(work / "plugin", feed=text(q)).decode().splitlines())
    poses = arm.forward(q)
    target = np.hstack([poses[:, :3, 3], poses[:, :3, :3].reshape(-1, 9) if kind == TRANSFORM_6D else poses[:, :3, 2]])
    assert (lines[:, 0] == kind).all() and (lines[:, 1] < 1e-5).all(), f"{name} does not come back"
    assert np.abs(lines[:, 2:2 + target.shape[1]] - target).max() < 1e-12, f"{name} has wrong poses"
    print(f"a plugin includes {name}", flush=True)


def main():
    if not ROBOTS.is_dir():
        print(f"IKFast's clients are skipped: there is no {ROBOTS}")
        return
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        in_plugin("franka_panda", work, TRANSFORM_6D, "--lock", "q7")
        in_plugin("so101", work, TRANSLATION_DIRECTION_5D, "--task", "axis")
        run("g++", "-std=c++17", *STRICT, "-isystem", "/usr/include/eigen3", HERE / "dart_client.cpp", "-ldart", "-o", work / "dart")
        in_dart("abb_irb120", work)
        in_dart("fanuc_crx10ial", work)


if __name__ == "__main__":
    main()
