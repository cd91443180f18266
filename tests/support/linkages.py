"""Seeded random mechanisms, grown group by group in place, so that each is known to assemble."""

import random
from cmath import phase, rect
from math import degrees, tau


def xy(point):
    return [point.real, point.imag]


class RandomLinkage:
    """Builds a request for `mechanisms/linkage`. Each body is drawn in axes of its own."""

    def __init__(self, seed, most_groups=3):
        self.rng = rng = random.Random(seed)
        self.request = {"ground": {}, "bodies": [], "sliders": [], "start": {}, "loads": []}
        self._axes = {"ground": (0j, 0.0)}
        self._points = {"ground": self.request["ground"]}
        self._pins = []
        rng.choice([self._crank, self._crank, self._crank, self._ram, self._riding_motor])()
        groups = [self._pinned_dyad, self._rod_and_slider, self._slotted_lever, self._yoke]
        groups += [self._pinned_dyad, self._crossed_slides, self._triad]
        for _ in range(rng.randint(1, most_groups)):
            rng.choice(groups)()
        self._add_loads()

    def with_friction(self):
        rng = self.rng
        rough = [
            {"friction_coefficient": rng.uniform(0, 0.1), "contact_length": rng.choice([None, 300])}
            for _ in self.request["sliders"]
        ]
        return self.request | {
            "sliders": [a | b for a, b in zip(self.request["sliders"], rough, strict=True)],
            "pins": [
                {"name": pin, "friction_circle_radius": rng.uniform(0, 4)} for pin in self._pins
            ],
        }

    def _somewhere(self, near=0j, distances=(150, 400)):
        return near + rect(self.rng.uniform(*distances), self.rng.uniform(0, tau))

    def _body(self, angle=None):
        rng, name = self.rng, f"body{len(self._axes)}"
        angle = rng.uniform(0, tau) if angle is None else angle
        self._axes[name], self._points[name] = (self._somewhere(), angle), {}
        body = {"name": name, "points": self._points[name], "start_angle": degrees(angle)}
        self.request["bodies"].append(body | {"mass": rng.uniform(0, 5)})
        return name

    def _local(self, body, position):
        origin, angle = self._axes[body]
        return xy((position - origin) * rect(1, -angle))

    def _point(self, position, *bodies):
        name = f"P{len(self.request['start'])}"
        self.request["start"][name] = xy(self._somewhere(position, (0, 0.5)))
        for body in bodies:
            self._points[body][name] = self._local(body, position)
        if len(bodies) == 2:
            self._pins.append(name)
        return name

    def _slider(self, position, body, guide):
        angle = self._axes[body][1]
        slider = {
            "name": f"slider{len(self.request['sliders'])}",
            "point": self._point(position, body),
            "guide": guide,
            "through": self._local(guide, position - rect(50, angle)),
            "angle": degrees(angle - self._axes[guide][1]),
        }
        self.request["sliders"].append(slider)
        return slider["name"]

    def _hosts(self):
        """The newest body, and one before it."""
        *earlier, newest = self._axes
        return newest, self.rng.choice(["ground", *earlier])

    def _turn(self, pin, first, second):
        angle = degrees(self._axes[second][1] - self._axes[first][1])
        motion = {"speed": self.rng.uniform(-200, 200), "angular_acceleration": 30}
        self.request["driver"] = {"kind": "rotary", "joint": pin, "angle": angle, **motion}
        self.request["sweep"] = {"steps": 72}

    def _crank(self):
        crank = self._body()
        self._turn(self._point(0j, "ground", crank), "ground", crank)

    def _ram(self):
        ram = self._body()
        motion = {"position": 50, "velocity": self.rng.uniform(-2, 2), "acceleration": 5}
        joint = self._slider(0j, ram, "ground")
        self._point(self._somewhere(), "ground")
        self.request["driver"] = {"kind": "linear", "joint": joint, **motion}
        self.request["sweep"] = {"steps": 72, "travel": 120}

    def _riding_motor(self):
        """A four-bar that is driven between two of its moving links, as an oscillating fan is."""
        arm, crank, link = self._body(), self._body(), self._body()
        motor = self._somewhere()
        self._point(0j, "ground", arm)
        self._turn(self._point(motor, arm, crank), arm, crank)
        self._point(self._somewhere(motor, (20, 50)), crank, link)
        self._point(self._somewhere(), "ground", link)

    def _pinned_to(self, host, position, angle=None):
        body = self._body(angle)
        self._point(position, host, body)
        return body

    def _rod(self):
        """A body pinned near the origin to the newest, and another body to join it to."""
        newest, other = self._hosts()
        return self._pinned_to(newest, self._somewhere(distances=(20, 60))), other

    def _pinned_dyad(self):
        rod, other = self._rod()
        elbow = self._somewhere()
        self._point(elbow, rod, self._pinned_to(other, self._across(elbow)))

    def _across(self, end):
        """Roughly square to the line from the origin, which keeps a dyad clear of its toggle."""
        return end + rect(self.rng.uniform(150, 400), phase(end) + self.rng.uniform(1, 2))

    def _rod_and_slider(self):
        rod, guide = self._rod()
        end = self._somewhere()
        self._slider(
            end, self._pinned_to(rod, end, phase(end) + self.rng.uniform(-0.5, 0.5)), guide
        )

    def _slotted_lever(self):
        block, other = self._rod()
        pivot = -rect(self.rng.uniform(200, 400), self._axes[block][1])
        self._slider(self._somewhere(distances=(0, 50)), block, self._pinned_to(other, pivot))

    def _yoke(self):
        block, guide = self._rod()
        yoke = self._body(self._axes[block][1] + self.rng.uniform(1, 2))
        self._slider(self._somewhere(distances=(0, 50)), block, yoke)
        self._slider(self._somewhere(), yoke, guide)

    def _crossed_slides(self):
        guides, crossing, angle = self._hosts(), self._somewhere(), self.rng.uniform(0, tau)
        blocks = self._body(angle), self._body(angle + self.rng.uniform(1, 2))
        self._point(crossing, *blocks)
        for block, guide in zip(blocks, guides, strict=True):
            self._slider(crossing, block, guide)

    def _triad(self):
        """A plate on three links, which no chain of dyads can place."""
        rod, other = self._rod()
        links = [rod, *(self._pinned_to(other, self._somewhere(0j, (500, 800))) for _ in "12")]
        plate = self._body()
        for link in links:
            self._point(self._somewhere(), link, plate)

    def _add_loads(self):
        rng = self.rng
        first, second, third = (rng.choice(self.request["bodies"])["name"] for _ in range(3))
        force = {"magnitude": rng.uniform(-500, 500), "angle": rng.uniform(0, 360)}
        self.request["loads"] = [
            {"kind": "force", "point": self._point(self._somewhere(), first), **force},
            {"kind": "torque", "body": second, "torque": rng.uniform(-50, 50)},
            {
                "kind": "spring",
                "point": self._point(self._somewhere(), third),
                "other_point": self._point(self._somewhere(0j, (2000, 3000)), "ground"),
                "rate": 0.2,
                "free_length": 2500,
            },
        ]
