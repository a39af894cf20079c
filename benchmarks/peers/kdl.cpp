// Prints K for each round: the nanoseconds of processor time that Orocos KDL takes for the forward kinematics of six revolute segments.
#include <cstdio>
#include <ctime>
#include <kdl/chainfksolverpos_recursive.hpp>
#include <random>
#include <vector>

int main() {
  const double half = M_PI / 2;
  const double table[6][3] = {{0.32, -half, 0.78}, {1.075, 0, 0}, {0.2, -half, 0}, {0, half, 1.392}, {0, -half, 0}, {0, 0, 0.2}};
  KDL::Chain chain;
  for (const auto& row : table) chain.addSegment(KDL::Segment(KDL::Joint(KDL::Joint::RotZ), KDL::Frame::DH(row[0], row[1], row[2], 0)));
  KDL::ChainFkSolverPos_recursive solver(chain);

  std::mt19937 random(1);
  std::uniform_real_distribution<double> angle(-M_PI, M_PI);
  std::vector<KDL::JntArray> configurations(1024, KDL::JntArray(6));
  for (auto& q : configurations)
    for (int joint = 0; joint < 6; joint++) q(joint) = angle(random);

  KDL::Frame tip;
  for (int round = 0; round < 100; round++) {
    const int passes = 100;  // about 50 ms, as in the rounds of JMH
    const std::clock_t start = std::clock();
    for (int pass = 0; pass < passes; pass++)
      for (const auto& q : configurations)
        if (solver.JntToCart(q, tip) < 0) return 1;
    std::printf("%.1f\n", 1e9 * (std::clock() - start) / CLOCKS_PER_SEC / passes / configurations.size());
  }
}
