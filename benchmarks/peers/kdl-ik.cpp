// Times the inverse kinematics of Orocos KDL inside joint limits, with random restarts.
//
// Input: the numbers of joints and of poses. For each joint: whether it slides, a point and the direction of its axis at
// home, and its limits. The tip at home. Then each pose with its seed. A pose is x y z qx qy qz qw.
// Output: the mean nanoseconds of processor time for a pose, and the number of poses solved.
#include <cstdio>
#include <ctime>
#include <iostream>
#include <kdl/chainfksolverpos_recursive.hpp>
#include <kdl/chainiksolverpos_nr_jl.hpp>
#include <kdl/chainiksolvervel_pinv.hpp>
#include <random>
#include <vector>

const double TOLERANCE = 1e-9;  // as Rotorkin's
const int MOST_STEPS = 30;      // a start that has not converged by then is usually stuck at a limit
const int MOST_STARTS = 50;

KDL::Vector readVector() {
  double x, y, z;
  std::cin >> x >> y >> z;
  return {x, y, z};
}

KDL::Frame readPose() {
  const KDL::Vector position = readVector();
  double x, y, z, w;
  std::cin >> x >> y >> z >> w;
  return {KDL::Rotation::Quaternion(x, y, z, w), position};
}

int main() {
  int joints, count;
  std::cin >> joints >> count;
  std::vector<KDL::Joint> axes;
  KDL::JntArray lower(joints), upper(joints);
  for (int joint = 0; joint < joints; joint++) {
    bool slides;
    std::cin >> slides;
    const KDL::Vector point = readVector();
    axes.emplace_back(point, readVector(), slides ? KDL::Joint::TransAxis : KDL::Joint::RotAxis);
    std::cin >> lower(joint) >> upper(joint);
  }
  const KDL::Frame home = readPose();
  KDL::Chain chain;
  for (int joint = 0; joint < joints; joint++) chain.addSegment(KDL::Segment(axes[joint], joint == joints - 1 ? home : KDL::Frame::Identity()));

  std::vector<KDL::Frame> poses(count);
  std::vector<KDL::JntArray> seeds(count, KDL::JntArray(joints));
  for (int i = 0; i < count; i++) {
    poses[i] = readPose();
    for (int joint = 0; joint < joints; joint++) std::cin >> seeds[i](joint);
  }
  if (!std::cin) return 1;

  KDL::ChainFkSolverPos_recursive forward(chain);
  KDL::ChainIkSolverVel_pinv velocity(chain);
  KDL::ChainIkSolverPos_NR_JL solver(chain, lower, upper, forward, velocity, MOST_STEPS, TOLERANCE);
  std::mt19937 random(1);
  KDL::JntArray answer(joints);
  int solved = 0;
  const std::clock_t start = std::clock();
  for (int i = 0; i < count; i++) {
    KDL::JntArray& from = seeds[i];
    for (int attempt = 0; attempt < MOST_STARTS; attempt++) {
      if (solver.CartToJnt(from, poses[i], answer) >= 0) {
        solved++;
        break;
      }
      for (int joint = 0; joint < joints; joint++) from(joint) = std::uniform_real_distribution<double>(std::max(lower(joint), -2 * M_PI), std::min(upper(joint), 2 * M_PI))(random);
    }
  }
  std::printf("%.1f\n%d\n", 1e9 * (std::clock() - start) / CLOCKS_PER_SEC / count, solved);
}
