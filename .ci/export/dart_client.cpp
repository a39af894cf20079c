// Builds an arm in DART, gives it the IKFast library that is named, and judges the answers by DART's own kinematics.
// Reads each of six turns as an origin (a 4x4 matrix) and an axis, then the tip's origin, and then configurations.
#include <dart/dynamics/BodyNode.hpp>
#include <dart/dynamics/EndEffector.hpp>
#include <dart/dynamics/RevoluteJoint.hpp>
#include <dart/dynamics/SharedLibraryIkFast.hpp>
#include <dart/dynamics/SimpleFrame.hpp>
#include <dart/dynamics/Skeleton.hpp>
#include <iostream>

using namespace dart::dynamics;

template <typename Matrix>
static bool read(Matrix &&matrix) {
  for (int k = 0; k < matrix.size(); k++) std::cin >> matrix(k / matrix.cols(), k % matrix.cols());
  return bool(std::cin);
}

int main(int, char **arguments) {
  SkeletonPtr arm = Skeleton::create();
  BodyNode *body = nullptr;
  for (int k = 0; k < 6; k++) {
    RevoluteJoint::Properties joint;
    joint.mName = "joint " + std::to_string(k);
    read(joint.mT_ParentBodyToJoint.matrix());
    read(joint.mAxis);
    body = arm->createJointAndBodyNodePair<RevoluteJoint>(body, joint, BodyNode::AspectProperties(joint.mName)).second;
  }
  Eigen::Isometry3d offset;
  read(offset.matrix());
  EndEffector *tip = body->createEndEffector("tip");
  tip->setDefaultRelativeTransform(offset, true);
  auto &solver = tip->createIK()->setGradientMethod<SharedLibraryIkFast>(
      arguments[1], std::vector<std::size_t>{0, 1, 2, 3, 4, 5}, std::vector<std::size_t>{});

  int back = 0, wrong = 0;
  for (Eigen::VectorXd q(6); read(q);) {
    arm->setPositions(q);
    const Eigen::Isometry3d target = tip->getWorldTransform();
    arm->resetPositions();
    bool isBack = false;
    for (const auto &solution : std::vector(solver.getSolutions(target))) {
      arm->setPositions(solution.mConfig);
      wrong += !((tip->getWorldTransform().matrix() - target.matrix()).cwiseAbs().maxCoeff() < 1e-9);
      isBack |= ((solution.mConfig - q) / 2).array().sin().abs().maxCoeff() < 5e-6;
    }
    back += isBack;
  }
  std::cout << back << " came back, " << wrong << " wrong\n";
}
