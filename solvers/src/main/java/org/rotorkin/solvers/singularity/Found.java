package org.rotorkin.solvers.singularity;

/** A singular configuration of an arm of size 1, its distance from a given one, and the slopes of that by the given joints. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Found(double[] joints, double distance, double[] gradient) {}
