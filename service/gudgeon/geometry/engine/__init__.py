"""The shapes of an engine's parts. The crank's axis is x, and a cylinder's axis is z."""
