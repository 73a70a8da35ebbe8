"""The investment case: the recommended plan beside the other ways to get the capacity."""
