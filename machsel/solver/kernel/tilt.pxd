# Moves every job at once, by how much of its work lies at one station.
#
# With many jobs, a station may starve for the first half of the time and drown in the second.
# Shifting jobs one by one takes hundreds of steps to mend that.

from libc.math cimport pow, sqrt
from libc.stdint cimport uint64_t

from machsel.solver.kernel.chance cimport random_below, random_share
from machsel.solver.kernel.graph cimport Graph
from machsel.solver.kernel.placer cimport Placer


cdef inline void tilt(Placer placer, const double* blame, uint64_t* chance) noexcept nogil:
    """A usual job moves by 3% to 30% of its time. `blame` is for each station."""
    cdef int job, jobs = placer.shop.jobs, station = blamed(blame, placer.shop.stations, chance)
    cdef double share, mean = 0, square = 0, slope = 0.3 * pow(10, -random_share(chance))
    for job in range(jobs):
        share = share_at(placer.graph, job, station)
        mean, square = mean + share / jobs, square + share * share / jobs
    slope *= (2 * random_below(chance, 2) - 1) / sqrt(max(1e-9, square - mean * mean))
    for job in range(jobs):
        placer.shift_job(job, slope * (share_at(placer.graph, job, station) - mean))


cdef inline int blamed(const double* blame, int stations, uint64_t* chance) noexcept nogil:
    """A station, drawn by its blame; but one time in four, any."""
    cdef int station
    cdef double left = 0
    for station in range(stations):
        left += blame[station]
    left *= random_share(chance) / 0.75
    for station in range(stations):
        left -= blame[station]
        if left < 0:
            return station
    return random_below(chance, stations)


cdef inline double share_at(Graph graph, int job, int station) noexcept nogil:
    cdef int node = graph.shop.job_last[job]
    cdef double there = 0, total = 1
    while node < graph.size:
        if node < graph.shop.operations:
            total += graph.length[node]
            there += graph.length[node] * (graph.shop.station_of[node] == station)
        node = graph.shop.job_prev[node]
    return there / total
