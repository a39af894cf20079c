"""The oracle for exported solvers: a URDF chain by 4x4 matrices, for many configurations at once."""

import xml.etree.ElementTree as ElementTree

import numpy as np


def numbers(element, attribute, default):
    return np.array((default if element is None else element.get(attribute, default)).split(), float)


def turns(axis, angles):
    """Rodrigues' formula."""
    cross = np.cross(np.eye(3), axis)
    angles = np.asarray(angles)[..., None, None]
    matrices = np.tile(np.eye(4), angles.shape[:-2] + (1, 1))
    matrices[..., :3, :3] += np.sin(angles) * cross + (1 - np.cos(angles)) * (cross @ cross)
    return matrices


def origin(joint):
    x, y, z = (turns(axis, angle) for axis, angle in zip(np.eye(3), numbers(joint.find("origin"), "rpy", "0 0 0")))
    matrix = z @ y @ x
    matrix[:3, 3] = numbers(joint.find("origin"), "xyz", "0 0 0")
    return matrix


class MatrixArm:
    def __init__(self, path, base, tip):
        above = {joint.find("child").get("link"): joint for joint in ElementTree.parse(path).findall("joint")}

        def way(link):
            return way(above[link].find("parent").get("link")) + [above[link]] if link in above else []

        self.start = np.eye(4)
        for joint in way(base):
            self.start = np.linalg.inv(origin(joint)) @ self.start
        self.joints = way(tip)
        self.moving = [joint for joint in self.joints if joint.get("type") != "fixed" and joint not in way(base)]
        self.slides = np.array([joint.get("type") == "prismatic" for joint in self.moving])

    def random(self, generator, count):
        """Turns go all the way round, and slides stay inside their limits."""
        limits = np.array([
            [float(joint.find("limit").get(side, 0)) for side in ("lower", "upper")] if slides else [-np.pi, np.pi]
            for joint, slides in zip(self.moving, self.slides)])
        return generator.uniform(limits[:, 0], limits[:, 1], (count, len(limits)))

    def walk(self, q):
        """The tip's poses, and each joint's point and direction."""
        pose = np.tile(self.start, (len(q), 1, 1))
        lines = []
        for joint in self.joints:
            pose = pose @ origin(joint)
            if joint in self.moving:
                index = self.moving.index(joint)
                axis = numbers(joint.find("axis"), "xyz", "1 0 0")
                axis /= np.linalg.norm(axis)
                lines.append((pose[:, :3, 3].copy(), pose[:, :3, :3] @ axis))
                if self.slides[index]:
                    pose[:, :3, 3] += lines[-1][1] * q[:, index, None]
                else:
                    pose = pose @ turns(axis, q[:, index])
        return pose, lines

    def forward(self, q):
        return self.walk(q)[0]

    def jacobian(self, q, spins):
        """With a last column for a free spin about the tip's z axis, if asked."""
        pose, lines = self.walk(q)
        lines += [(pose[:, :3, 3], pose[:, :3, 2])] * spins
        return np.stack([
            np.hstack([along, 0 * along] if slides else [np.cross(along, pose[:, :3, 3] - point), along])
            for (point, along), slides in zip(lines, [*self.slides, False])], axis=2)

    def apart(self, a, b):
        """The differences of the joints, modulo whole turns."""
        return np.abs(np.where(self.slides, a - b, (a - b + np.pi) % (2 * np.pi) - np.pi))
