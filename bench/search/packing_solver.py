"""Packs the instance on standard input with PackingSolver, for the seconds given as the argument."""

import json
import os
import sys

import packingsolver.box as box


def solve(instance: dict, seconds: float) -> list[dict]:
    items = instance["items"]
    turns = list(box.Rotation) if instance.get("rotation") == "any" else [box.Rotation.XYZ]
    builder = box.InstanceBuilder()
    builder.set_objective(box.Objective.BinPacking)
    builder.add_bin_type(*instance["bin"], copies=sum(item.get("count", 1) for item in items))
    for item in items:
        builder.add_item_type(*item["size"], copies=item.get("count", 1), rotations=turns)
    parameters = box.OptimizeParameters()
    parameters.time_limit = seconds
    parameters.verbosity_level = 0
    # Its reductions take longer than a short limit allows.
    parameters.reduction_parameters.reduce = False
    solution = box.optimize(builder.build(), parameters).solution

    def placed(each: box.SolutionItem) -> dict:
        sides = dict(zip("XYZ", items[each.item_type_id]["size"]))
        size = [sides[letter] for letter in each.rotation.name]
        return {"item": each.item_type_id, "at": [each.x, each.y, each.z], "size": size}

    bins = [solution.bin(index) for index in range(solution.number_of_different_bins())]
    return [
        {"size": instance["bin"], "boxes": [placed(item) for item in each.items]}
        for each in bins
        for _ in range(each.copies)
    ]


if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
json.dump(solve(json.load(sys.stdin), float(sys.argv[1])), sys.stdout)
