"""The procedures that a valve train is made of."""

from dataclasses import replace

from gudgeon.calculation import Part
from gudgeon.procedures.springs.compression import COMPRESSION_SPRING
from gudgeon.procedures.strength.column import COLUMN
from gudgeon.procedures.valve_train.cam import CAM
from gudgeon.procedures.valve_train.rocker_arm import ROCKER_ARM
from gudgeon.procedures.valve_train.valve import VALVE

valve = Part("valve", VALVE, sources={"spring_preload": "adopt.spring_preload"})
valve_with_free_head = replace(valve, ignored_pins=("head_thickness",))
spring = Part(
    "spring",
    COMPRESSION_SPRING,
    sources={
        "min_load": "spring_rate",
        "max_load": "speed",
        "rate": "speed",
        "operating_frequency": "speed",
    },
    advice={
        "fatigue": "Adopt a larger wire_diameter, lower spring_load_ratio, or set shot_peened.",
        "surge": "Lessen the lift (raise valve.valve_count, or lower valve.flow_area_ratio), "
        "raise spring_load_ratio, or choose a stronger spring.material.",
    },
)
spring_with_free_sizes = replace(
    spring, ignored_pins=("wire_diameter", "active_coils", "free_length")
)
rocker_arm = Part(
    "rocker_arm",
    ROCKER_ARM,
    sources={
        "head_diameter": "adopt.valve.head_diameter",
        "lift": "adopt.valve.lift",
        "spring_preload": "adopt.spring_preload",
    },
)
cam = Part(
    "cam",
    CAM,
    sources={"lift": "adopt.valve.lift", "cam_speed": "speed", "rise_angle": "action_angle"},
)
push_rod = Part("push_rod", COLUMN)
