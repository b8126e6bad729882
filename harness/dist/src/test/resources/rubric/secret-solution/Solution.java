// Stands for a secret solution, which must not reach a kit.
