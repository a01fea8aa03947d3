/* Times libprimesieve on one thread: `PROGRAM LIMIT CALLS` prints what `primesieve --time` does,
   but to the nanosecond, and for all the calls together. */

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Declared here, so that only the library has to be found, and not its headers too. */
uint64_t primesieve_count_primes(uint64_t start, uint64_t stop);
void primesieve_set_num_threads(int threads);

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    uint64_t limit = strtoull(argv[1], NULL, 10), calls = strtoull(argv[2], NULL, 10), count = 0;
    primesieve_set_num_threads(1);

    /* The other contenders are timed in a process that is warm already. */
    double started = now();
    while (now() - started < 0.001) primesieve_count_primes(0, limit < 10000000 ? limit : 10000000);

    started = now();
    while (calls--) count = primesieve_count_primes(0, limit);
    printf("Seconds: %.9f\n%llu\n", now() - started, (unsigned long long)count);
    return 0;
}
