// Reads rows of a configuration, a pose and the free joints. Writes the configuration's pose, and the count and joints of the pose's solutions.
#include <stdio.h>
#include <stdlib.h>

#define ROTORKIN_DECLARATIONS_ONLY
#include "solver.c"

int main(void) {
  enum { ROOM = ROTORKIN_MAX_SOLUTIONS * ROTORKIN_JOINTS };
  double row[ROTORKIN_JOINTS + 12 + ROTORKIN_FREE];
  while (fread(row, sizeof row, 1, stdin) == 1) {
    const double *pose = row + ROTORKIN_JOINTS;
    double head[13];
    double *solutions = calloc(ROOM, sizeof(double));
    rotorkin_fk(row, head, head + 3);
    head[12] = rotorkin_ik(pose, pose + 3, ROTORKIN_FREE ? pose + 12 : NULL, solutions);
    fwrite(head, sizeof head, 1, stdout);
    fwrite(solutions, sizeof(double), ROOM, stdout);
    free(solutions);
  }
  return 0;
}
