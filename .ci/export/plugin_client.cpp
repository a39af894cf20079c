// Takes solver.cpp as MoveIt's plugin does: included inside a namespace, after the standard headers.
// Reads configurations, and prints the type and, for each, the target and how near the nearest solution is.
#include <algorithm>
#include <cmath>
#include <iostream>
#include <list>
#include <stdexcept>
#include <vector>

namespace plugin {
#define IKFAST_NO_MAIN
#include "solver.cpp"

static void answer(const std::vector<IkReal> &q) {
  IkReal position[3], rotation[9] = {0};
  ComputeFk(q.data(), position, rotation);
  std::vector<IkReal> given;
  for (int k = 0; k < GetNumFreeParameters(); k++) given.push_back(q[GetFreeParameters()[k]]);
  IkSolutionList<IkReal> solutions;
  ComputeIk(position, rotation, given.data(), solutions);

  double nearest = 1;
  for (size_t index = 0; index < solutions.GetNumSolutions(); index++) {
    std::vector<IkReal> found(q.size());
    solutions.GetSolution(index).GetSolution(found.data(), nullptr);
    double apart = 0;
    for (size_t k = 0; k < q.size(); k++) apart = std::max(apart, std::abs(std::remainder(found[k] - q[k], 2 * M_PI)));
    nearest = std::min(nearest, apart);
  }
  std::cout << GetIkType() << ' ' << nearest;
  for (IkReal number : position) std::cout << ' ' << number;
  for (IkReal number : rotation) std::cout << ' ' << number;
  std::cout << '\n';
}
}  // namespace plugin

int main() {
  std::cout.precision(17);
  for (std::vector<double> q(plugin::GetNumJoints()); std::cin >> q[0];) {
    for (size_t k = 1; k < q.size(); k++) std::cin >> q[k];
    plugin::answer(q);
  }
}
