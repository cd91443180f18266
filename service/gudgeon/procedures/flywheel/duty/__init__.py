"""The duty of a flywheel: the torques that drive and resist it, and the energy between them."""
