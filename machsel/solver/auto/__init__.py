"""Our own search: over machine sets for the least cost, over schedules for the makespan."""
