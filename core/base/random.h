/* Seeded random numbers (SplitMix64). A stream is its 64-bit state, and any seed starts one. */
#ifndef GH_BASE_RANDOM_H
#define GH_BASE_RANDOM_H

#include <stdint.h>

static inline uint64_t gh_random(uint64_t *state) {
  uint64_t z = *state += UINT64_C(0x9e3779b97f4a7c15);
  z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
  return z ^ (z >> 31);
}

/* From 0 to bound - 1. */
static inline uint32_t gh_random_below(uint64_t *state, uint32_t bound) {
  return (uint32_t)(((gh_random(state) >> 32) * bound) >> 32);
}

/* In [0, 1). */
static inline double gh_random_real(uint64_t *state) {
  return (double)(gh_random(state) >> 11) * 0x1p-53;
}

/* The seed of the `index`th stream under `seed`, whatever order the streams are asked for in. */
static inline uint64_t gh_derive_seed(uint64_t seed, uint64_t index) {
  uint64_t state = gh_random(&seed) ^ index;
  return gh_random(&state);
}

#endif
