"""The investment case: the recommended plan beside buying nothing."""
