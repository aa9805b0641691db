// Vehicles in Pack: their figures through the work, and plans that a loader can follow.
import "./page.js";
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { FLAT_VIEWS, letterOf, seenFrom } from "../../www/pack/paper/flat.js";
import { planOf } from "../../www/pack/plan/loads.js";
import { stepInWords } from "../../www/pack/plan/step-words.js";
import { stopOf, unloadingOf } from "../../www/pack/plan/stops.js";
import { traceOf } from "../../www/pack/plan/trace.js";
import { warningsOf } from "../../www/pack/plan/vehicle-words.js";
import { factsOf, leftOut, notesOf } from "../../www/pack/plan/words.js";
import { createPlayback } from "../../www/playback/index.js";
import { optionsFor } from "../../www/work/cargo.js";
import { columnsOf, withColumn } from "../../www/work/columns.js";
import { withUnit } from "../../www/work/containers.js";
import { reopen, resultFile } from "../../www/work/file.js";
import { instanceOf } from "../../www/work/instance.js";
import { pack } from "../../www/work/packed.js";
import { binOf, sheetOf } from "../../www/work/sheet.js";
import { cells, presets, visit, written } from "./desk.js";

beforeEach(() => localStorage.clear());

const plain = (text) => text.replaceAll("\u00a0", " ");
const vehicle = (width, depth, height, more) =>
  binOf({ name: "Van", width, depth, height, unit: "cm", door: true, ...more });
const ARCHED = vehicle(327, 178, 190, {
  door_width: 156,
  door_height: 184,
  reach: 90,
  front_at: -110,
  front_max: 450,
  rear_at: 256,
  rear_max: 950,
  balance: 30,
  obstacles: [0, 156.5].map((left) => ({ at: [210, left, 0], size: [90, 21.5, 38] })),
});
const ROUND = [
  "SKU;Description;Length (cm);Width (cm);Height (cm);Weight (kg);Count;Stop;On floor;Max layers;Remarks",
  "P-1;Printer;60;40;35;12;8;2;no;3;Call first",
  "S-9;Safe;50;50;70;90;1;1;yes;;",
  "C-4;Chair;60;60;50;9;6;;no;;",
].join("\n");

async function planOn(page, effort = 20_000) {
  const { unit, weightUnit } = page.sheet();
  return planOf(await page.pack({ effort, trace: false }), { unit, weightUnit, faults: [] });
}

async function planFor(bin, ...rows) {
  const page = await visit();
  page.change(sheetOf({ goal: "fewest", bins: [bin], rows }));
  return planOn(page);
}

const crate = (width, depth, height, more) => ({ name: "Crate", width, depth, height, ...more });
const fields = (sheet) => columnsOf(sheet).shown.map(({ field }) => field);

const end = (box, axis) => box.at[axis] + box.size[axis];
const share = (a, b, axis) => a.at[axis] < end(b, axis) - 1e-9 && b.at[axis] < end(a, axis) - 1e-9;
const bars = (other, box) =>
  share(other, box, 1) && share(other, box, 2) && other.at[0] > box.at[0];
const covers = (other, box) =>
  share(other, box, 0) && share(other, box, 1) && other.at[2] > box.at[2];
const restsOn = (box, other) => covers(box, other) && Math.abs(box.at[2] - end(other, 2)) < 1e-9;

test("every printed step can be reached from the door, in short vehicles and at every support", async () => {
  const vans = [
    vehicle(300, 200, 220),
    vehicle(200, 200, 220, { reach: 80 }),
    presets("cm")[0],
    ARCHED,
  ];
  for (const van of vans) {
    for (const support of ["0", "0.6", "0.75", "0.9", "1"]) {
      const page = await visit("example=van");
      page.change({ bins: [van], support });
      const plan = await planOn(page, 5000);
      let loaded = 0;
      for (const load of plan.loads) {
        const inside = [];
        for (const step of load.steps) {
          const said = `${van.width} cm at ${support}: ${Object.values(stepInWords(step, load, plan)).join("")}`;
          for (const box of step.boxes) {
            assert.ok(!inside.some((other) => bars(other, box)), said);
            assert.ok(support === "0" || !inside.some((other) => restsOn(other, box)), said);
            const far = inside
              .filter((other) => share(other, box, 1))
              .map((other) => end(other, 0) - end(box, 0));
            assert.ok(!van.reach || Math.max(...far) <= Number(van.reach) + 1e-9, said);
          }
          inside.push(...step.boxes);
        }
        assert.equal(load.build, "vehicle");
        loaded += inside.length * load.numbers.length;
      }
      assert.equal(loaded, 74);
    }
  }
});

test("the unloading goes stop by stop, moves nothing else, and is what the picture plays", async () => {
  const page = await visit("example=van");
  page.change({
    bins: [ARCHED],
    rows: page
      .sheet()
      .rows.map((row, index) => ({ ...row, stop: ["2", "", "1", "3", "1"][index] })),
  });
  const plan = await planOn(page);
  assert.deepEqual(leftOut(plan), []);
  for (const load of plan.loads) {
    const trace = traceOf([load], plan, { unloads: true, byStop: true });
    const drawnAt = (step) =>
      [...trace.pieceItems.keys()]
        .map((piece) => createPlayback(trace).placeOf(piece, step))
        .filter(({ container }) => container === 0);
    const corners = (boxes) => boxes.map(({ at }) => `${at}`).sort();
    let [inside, stop] = [load.boxes, 0];
    for (const [index, step] of unloadingOf(load, plan).entries()) {
      assert.deepEqual(corners(drawnAt(index)), corners(inside));
      assert.ok(stopOf(step.item, plan) >= stop);
      stop = stopOf(step.item, plan);
      const { label } =
        trace.classes[createPlayback(trace).placeOf(trace.lights[index].pieces[0], index).class];
      assert.equal(label, stop === Infinity ? "No stop" : `Stop ${stop}`);
      inside = inside.filter((box) => !step.boxes.includes(box));
      for (const box of step.boxes)
        assert.ok(!inside.some((other) => bars(other, box) || covers(other, box)));
    }
    assert.deepEqual([inside, drawnAt(load.steps.length)], [[], []]);
  }
});

test("columns appear with the list that has them or on request, and all is kept in a link and an export", async () => {
  const page = await visit();
  const usual = fields(page.sheet());
  assert.deepEqual(fields({ ...page.sheet(), ...withColumn(page.sheet(), "group") }), [
    ...usual,
    "group",
  ]);
  await page.take(ROUND);
  assert.deepEqual(
    fields(page.sheet()).filter((field) => !usual.includes(field)),
    ["stop", "on_floor", "max_layers", "code", "remark"],
  );
  assert.deepEqual(cells(page.sheet(), "code", "stop", "on_floor", "max_layers", "remark"), [
    "P-1 2 false 3 Call first",
    "S-9 1 true  ",
    "C-4  false  ",
  ]);
  page.type(2, { group: "office", apart: "dry", max_per_bin: "6", least: "2" });
  page.change({ bins: [ARCHED] });
  const run = await page.pack();
  const { name: _, ...kind } = run.instance.bins[0];
  assert.deepEqual(kind, {
    size: [327, 178, 190],
    door: { size: [156, 184], reach: 90 },
    axles: [
      { at: -110, max: 450 },
      { at: 256, max: 950 },
    ],
    balance: 0.3,
    obstacles: [0, 156.5].map((left) => ({ at: [210, left, 0], size: [90, 21.5, 38] })),
  });
  const [file, address] = [
    resultFile(run, { ...page.work(), options: optionsFor(page.sheet()) }),
    await page.address(),
  ];
  localStorage.clear();
  const [opened, bare, linked] = [await visit(), await visit(), await visit(address)];
  await opened.take(file);
  for (const other of [opened, linked])
    assert.deepEqual(written(other.sheet()), written(page.sheet()));
  await bare.take(run.text);
  assert.deepEqual(written(bare.sheet().bins), written([ARCHED]));
});

test("a vehicle keeps its own units beside boxes in others", async () => {
  const page = await visit();
  page.change({ bins: [ARCHED], unit: "mm", weightUnit: "g" });
  const [{ door, axles, obstacles }] = JSON.parse((await instanceOf(page.sheet())).text).bins;
  assert.deepEqual(
    [door, axles[0], obstacles[1].at],
    [{ size: [1560, 1840], reach: 900 }, { at: -1100, max: 450_000 }, [2100, 1565, 0]],
  );
});

test("a fault is at the field that caused it", async () => {
  const faultsOf = async (change, cell = {}) =>
    (
      await instanceOf(
        sheetOf({ goal: "fewest", bins: [{ ...ARCHED, ...change }], rows: [crate(9, 9, 9, cell)] }),
      )
    ).faults;
  for (const [change, path] of [
    [{ door_height: "191" }, "door.size.1"],
    [{ reach: "-1" }, "reach"],
    [{ rear_max: "" }, "axles.1.max"],
    [{ rear_at: "-110" }, "axles.1.at"],
    [{ balance: "x" }, "balance"],
    [
      { obstacles: ARCHED.obstacles.with(1, { at: ["300", "", ""], size: ["90", "9", "9"] }) },
      "obstacles.1",
    ],
  ]) {
    const [{ bin, field }] = await faultsOf(change);
    assert.deepEqual([bin, field], [0, path]);
  }
  for (const field of ["stop", "max_layers", "max_per_bin", "least"]) {
    const [fault] = await faultsOf({}, { [field]: "1.5" });
    assert.deepEqual([fault.row, fault.field], [0, field]);
  }
});

test("presets bring their fittings in every unit, and those of a version 1 link gain them", async () => {
  const preset = (name, unit = "cm") => presets(unit).find((each) => each.preset === name);
  assert.deepEqual(
    [preset("40ft-hc", "mm").door_height, preset("trailer", "m").rear_at],
    ["2577", "9.3"],
  );
  for (const unit of ["mm", "cm", "m", "in"]) {
    assert.ok(presets(unit).every(({ door, pallet }) => door !== pallet));
    assert.ok(presets(unit).some(({ obstacles }) => obstacles.length === 2));
  }
  const old = ({ name, width, depth, height, max_weight, unit, preset }) => ({
    name,
    width,
    depth,
    height,
    max_weight,
    unit,
    preset,
  });
  const own = [
    ["Lorry", "4,2", "2"],
    ["Chest", "1.6", "0.9"],
    ["Long pallet", "2", "1.2"],
  ].map(([name, width, height]) => ({ name, width, depth: "1", height, unit: "m" }));
  const bins = [old(preset("trailer")), { ...old(presets("cm")[0]), preset: "van" }, ...own];
  const sheet = (
    await visit(
      `data=${await pack(JSON.stringify({ goal: "fewest", bins, rows: [crate(9, 9, 9)] }))}`,
    )
  ).sheet();
  assert.deepEqual(sheet.bins.slice(0, 2), [preset("trailer"), presets("cm")[0]]);
  assert.deepEqual(
    sheet.bins.map(({ door }) => door),
    [true, true, true, false, false],
  );
  assert.equal(withUnit(sheet, "mm", presets).bins[1].width, "3200");
});

test("a stored packing that breaks a rule which its preset has gained opens, with a note", async () => {
  const { name, width, depth, height, max_weight, unit, preset } = presets("cm").find(
    (each) => each.preset === "20ft",
  );
  const bins = [{ name, width, depth, height, max_weight, unit, preset }];
  const page = await visit();
  page.change(
    sheetOf({ goal: "fewest", bins: [{ ...bins[0], door: false }], rows: [crate(100, 100, 235)] }),
  );
  const { json } = await page.pack();
  const data = await pack(JSON.stringify({ ...written(page.sheet()), bins }));
  const opened = await visit(`data=${data}&result=${await pack(json)}`);
  assert.match(opened.complaint, /saved before/);
  const run = await reopen(opened.work().result, (await instanceOf(opened.sheet())).text);
  const plan = planOf(run, { unit: "cm", weightUnit: "kg", faults: [] });
  assert.deepEqual(plan.loads[0].boxes, JSON.parse(json).containers[0].boxes);
  assert.match(notesOf(plan).join(), /has no door/);
});

test("what is left out, each axle's load, the balance and the gaps are put in words", async () => {
  const tall = await planFor(
    vehicle(300, 200, 220, { door_height: 180 }),
    crate(100, 100, 200),
    crate(9, 9, 9),
  );
  assert.match(leftOut(tall)[0], /^1 × Crate: too large for the door's opening/);

  // The crate fills the van, so its centre is at 150, a third of the way from one axle to the other.
  const axles = { front_at: 50, front_max: 500, rear_at: 350, rear_max: 400 };
  const full = await planFor(vehicle(300, 200, 200, axles), crate(300, 200, 100, { weight: 600 }));
  const facts = Object.fromEntries(factsOf(full.loads[0], full));
  assert.deepEqual([facts["Front axle"], facts["Rear axle"]].map(plain), [
    "400 of 500 kg",
    "200 of 400 kg",
  ]);
  assert.deepEqual(warningsOf(full.loads[0], full), []);
  const labels = traceOf(full.loads, full).labels.map(({ text }) => plain(text));
  assert.deepEqual(labels.slice(0, 2), ["Front axle\n400 of 500 kg", "Rear axle\n200 of 400 kg"]);
  const heavy = await planFor(
    vehicle(300, 200, 200, axles),
    crate(300, 200, 100, { weight: 900 }),
    crate(9, 9, 9),
  );
  assert.match(leftOut(heavy)[0], /^1 × Crate: .*axles/);

  const load = {
    ...full.loads[0],
    centre_of_mass: [120, 102, 130],
    off_centre: [-0.1, 0.01],
    unbalanced: true,
    overloads: [{ after_stop: 2, axle: 0, load: 500.04 }],
    gaps: [{ at: [0, 0, 0], size: [40, 200, 100], along: "x", raised: false }],
  };
  assert.deepEqual(warningsOf(load, full).map(plain), [
    "After stop 2 the front axle is overloaded: 500.04 of 500 kg.",
    "The weight is over 5 % off the middle: 0.3 m (10 %) towards the front.",
    "The load is top-heavy: its centre of mass is 1.3 m up.",
    "Brace a gap of 0.4 m.",
  ]);
});

test("a flat view on paper has the boxes that show, and each letter on its own box", () => {
  const boxes = [
    { item: 0, at: [0, 0, 0], size: [40, 20, 10] },
    { item: 1, at: [0, 0, 10], size: [30, 20, 10] },
    { item: 2, at: [0, 20, 0], size: [20, 20, 5] },
  ];
  const [above, left] = Object.values(FLAT_VIEWS).map((view) =>
    seenFrom(boxes, [50, 40, 30], view, 1),
  );
  assert.deepEqual(
    [above, left].map(({ seen }) => seen.map(({ item }) => item)),
    [
      [2, 0, 1],
      [1, 0],
    ],
  );
  assert.deepEqual(
    above.letters.map(({ item, x, y }) => [item, x, y]),
    [
      [1, 15, 10],
      [0, 36, 10],
      [2, 10, 30],
    ],
  );
  assert.deepEqual([0, 25, 26, 701, 702].map(letterOf), ["A", "Z", "AA", "ZZ", "AAA"]);
});
