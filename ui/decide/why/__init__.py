"""The tab that says why each machine is bought."""
