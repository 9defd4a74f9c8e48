/* From unsorted 64-bit weights to lengths: the proved builder against unproved ones. */
#include "../tests/support/random.h"
#include "builders.h"
#include "race.h"

#include <hufflab.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { BYTES = 256, HISTOGRAMS = 1000, MILLION = 1000000 };

struct job {
    size_t count, sources;
    uint64_t *weights;
    uint32_t *lengths;
    void *workspace;
    builder *peer;
};

static struct job new_job(size_t count, size_t sources)
{
    struct job job = {.count = count,
                      .sources = sources,
                      .weights = malloc(count * sources * sizeof *job.weights),
                      .lengths = malloc(count * sizeof *job.lengths),
                      .workspace = malloc(hl_huffman_workspace(count))};
    if (!job.weights || !job.lengths || !job.workspace) {
        fputs("bench_build: out of memory\n", stderr);
        exit(1);
    }
    return job;
}

static void free_job(struct job job)
{
    free(job.weights);
    free(job.lengths);
    free(job.workspace);
}

static struct job zipf_job(size_t count)
{
    struct job job = new_job(count, 1);
    shuffled_zipf(job.weights, count, 1);
    return job;
}

/* Noisy power laws with exponents from 0.5 to 2; the commonest byte comes under 2^16 times. */
static struct job histogram_job(void)
{
    struct job job = new_job(BYTES, HISTOGRAMS);
    uint64_t seed = 1;
    for (uint64_t *weights = job.weights; weights < job.weights + job.count * job.sources;
         weights += BYTES) {
        double exponent = (double)random_between(&seed, 50, 200) / 100;
        shuffled_zipf(weights, BYTES, next_random(&seed));
        for (size_t i = 0; i < BYTES; i++) {
            double peak = (double)random_between(&seed, 20000, 60000);
            weights[i] = 1 + (uint64_t)(peak * pow((double)weights[i] * 1e-9, exponent));
        }
    }
    return job;
}

static void run(struct job *job, builder *build)
{
    for (size_t source = 0; source < job->sources; source++)
        build(job->lengths, job->weights + source * job->count, job->count, job->workspace);
}

static void run_ours(void *job)
{
    run(job, build_proved);
}

static void run_peer(void *context)
{
    struct job *job = context;
    run(job, job->peer);
}

static uint64_t cost_of(struct job *job, builder *build)
{
    uint64_t cost = 0;
    for (size_t source = 0; source < job->sources; source++) {
        const uint64_t *weights = job->weights + source * job->count;
        build(job->lengths, weights, job->count, job->workspace);
        for (size_t i = 0; i < job->count; i++)
            cost += weights[i] * job->lengths[i];
    }
    return cost;
}

/* Returns our time. */
static double race_against(struct job *job, const char *name, const char *peer, builder *build,
                           int rounds)
{
    job->peer = build;
    if (cost_of(job, build) != cost_of(job, build_proved)) {
        fprintf(stderr, "bench_build: %s and %s disagree on the cost\n", name, peer);
        exit(1);
    }
    struct race race = run_race(run_ours, run_peer, job, rounds);
    print_times(name, peer, job->sources > 1 ? "us" : "ms", race, (double)job->sources);
    return race.ours;
}

int main(void)
{
    static const char baseline[] = "radix sort + Moffat-Katajainen";
    struct job bytes = histogram_job();
    race_against(&bytes, "build-256", baseline, build_in_place, 200);
    race_against(&bytes, "build-256-heap", "binary heap", build_by_heap, 20);
    race_against(&bytes, "build-256-scan", "array scan", build_by_scan, 5);
    free_job(bytes);

    struct job large = zipf_job(MILLION), huge = zipf_job((size_t)10 * MILLION);
    double large_time = race_against(&large, "build-1000000", baseline, build_in_place, 30);
    race_against(&large, "build-1000000-heap", "binary heap", build_by_heap, 3);
    double huge_time = race_against(&huge, "build-10000000", baseline, build_in_place, 15);
    free_job(large);
    free_job(huge);

    /* Few ties and wide weights, so the counting sort does not apply. */
    struct job distinct = zipf_job(MILLION);
    for (size_t i = 0; i < MILLION; i++)
        distinct.weights[i] = distinct.weights[i] * 1000 + i % 1000;
    race_against(&distinct, "build-1000000-distinct", baseline, build_in_place, 10);
    free_job(distinct);

    print_costs("build-growth", "the target", "time at 10^7 / time at 10^6", huge_time / large_time,
                13);
    print_costs("build-memory", "the target", "bytes a symbol",
                (double)hl_huffman_workspace(MILLION) / MILLION, 48);
    return 0;
}
