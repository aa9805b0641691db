"""Loads one vehicle from standard input with PackingSolver's `boxstacks`, for the seconds given."""

import json
import os
import sys

import packingsolver.boxstacks as stacks


def supports(axles: list[dict]) -> dict:
    """A weightless tractor whose drive axle is under the kingpin leaves just the two supports."""
    first, second = axles
    return {
        "front_axle_middle_axle_distance": 1,
        "front_axle_harness_distance": 1,
        "trailer_start_harness_distance": first["at"],
        "harness_rear_axle_distance": second["at"] - first["at"],
        "middle_axle_maximum_weight": first["max"],
        "rear_axle_maximum_weight": second["max"],
    }


def solve(instance: dict, seconds: float) -> list[dict]:
    vehicle, items = instance["bins"][0], instance["items"]
    stops = sorted({item.get("stop", 0) for item in items})
    builder = stacks.InstanceBuilder()
    builder.set_objective(stacks.Objective.Knapsack)
    builder.set_unloading_constraint(stacks.UnloadingConstraint.OnlyXMovements)
    builder.add_bin_type(
        *vehicle["size"],
        maximum_weight=vehicle.get("max_weight"),
        semi_trailer_truck_parameters=supports(vehicle["axles"]) if "axles" in vehicle else None,
    )
    # It stacks only boxes of one footprint.
    footprints = [tuple(item["size"][:2]) for item in items]
    for item, footprint in zip(items, footprints):
        turns = [stacks.Rotation.XYZ, stacks.Rotation.YXZ]
        builder.add_item_type(
            *item["size"],
            copies=item.get("count", 1),
            rotations=turns[:1] if item.get("rotation") == "none" else turns,
            group_id=stops.index(item.get("stop", 0)),
            weight=item.get("weight"),
            stackability_id=footprints.index(footprint),
            maximum_stackability=None if item.get("stackable", True) else 1,
        )
    # The axles' limits hold at departure only.
    for group in range(len(stops)):
        builder.set_group_weight_constraints(group, group == 0)
    parameters = stacks.OptimizeParameters()
    parameters.time_limit = seconds
    parameters.verbosity_level = 0
    solution = stacks.optimize(builder.build(), parameters).solution
    if solution.number_of_different_bins() == 0:
        return []

    def placed(stack: stacks.SolutionStack, each: stacks.SolutionItem) -> dict:
        base = [stack.x_end - stack.x_start, stack.y_end - stack.y_start]
        return {
            "item": each.item_type_id,
            "at": [stack.x_start, stack.y_start, each.z_start],
            "size": [*base, items[each.item_type_id]["size"][2]],
        }

    boxes = [placed(stack, each) for stack in solution.bin(0).stacks for each in stack.items]
    return [{"size": vehicle["size"], "boxes": sorted(boxes, key=lambda box: box["at"])}]


if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
json.dump(solve(json.load(sys.stdin), float(sys.argv[1])), sys.stdout)
