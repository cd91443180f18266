"""The shape of each part, in millimetres, for drawings and solids to share.

Each module turns a finished sheet into plain numbers, and refuses sizes that make no part.
A drawing shows even those, and so takes the shape `as_sized`.
"""
