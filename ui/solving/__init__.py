"""Starting, watching and stopping a solve."""
