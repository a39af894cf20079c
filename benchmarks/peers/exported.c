// Times the exported solver that is on the include path as solver.c, at 2,000 random poses. Prints the best round's mean, in ns.
#define _POSIX_C_SOURCE 199309L
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define ROTORKIN_DECLARATIONS_ONLY
#include "solver.c"

enum { POSES = 2000 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return 1e9 * time.tv_sec + time.tv_nsec;
}

int main(void) {
  static double poses[POSES][12];
  double q[ROTORKIN_JOINTS], solutions[ROTORKIN_MAX_SOLUTIONS * ROTORKIN_JOINTS];
  for (int i = 0; i < POSES; i++) {
    for (int k = 0; k < ROTORKIN_JOINTS; k++) q[k] = 6.283185307179586 * rand() / RAND_MAX;
    rotorkin_fk(q, poses[i], poses[i] + 3);
  }
  double best = 1e300;
  for (double start = now(), before = start; before - start < 1e9; before = now()) {
    for (int i = 0; i < POSES; i++) {
      if (rotorkin_ik(poses[i], poses[i] + 3, NULL, solutions) == 0) return 1;
    }
    double mean = (now() - before) / POSES;
    best = mean < best ? mean : best;
  }
  printf("%.0f\n", best);
  return 0;
}
