#include "plan/bound/machine.h"

static void push(sp_machine_job *heap, size_t count, sp_machine_job job)
{
    size_t at = count;
    for (; at > 0 && heap[(at - 1) / 2].due > job.due; at = (at - 1) / 2) {
        heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = job;
}

/* `count` is what remains. */
static void pop(sp_machine_job *heap, size_t count)
{
    const sp_machine_job last = heap[count];
    size_t at = 0;
    for (size_t child = 1; child < count; child = 2 * at + 1) {
        child += child + 1 < count && heap[child + 1].due < heap[child].due;
        if (heap[child].due >= last.due) {
            break;
        }
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = last;
}

/* The heap of released jobs grows over the places that they leave. */
sp_time sp_machine_lateness(sp_machine_job *jobs, size_t count)
{
    sp_time latest = -SP_NEVER;
    sp_time now = 0;
    size_t waiting = 0;
    for (size_t next = 0; next < count || waiting > 0;) {
        if (waiting > 0 && (next == count || now + jobs[0].work <= jobs[next].release)) {
            now = MIN(now + jobs[0].work, SP_NEVER);
            latest = MAX(latest, now - jobs[0].due);
            pop(jobs, --waiting);
            continue;
        }
        const sp_machine_job job = jobs[next++];
        if (waiting > 0) {
            jobs[0].work -= job.release - now;
        }
        now = job.release;
        push(jobs, waiting++, job);
    }
    return latest;
}
