"""What is worked out beside the inventory: greenhouse indicators, licence limits, control options and confidence."""
