// Hands one call's results to the next. It has to run, and to compile strictly.
import assert from "node:assert/strict";
import { Client, type CylinderPressure } from "gudgeon-client";

const client = new Client(process.argv[2]!);

const cylinder = await client.engine.cylinder({
  brake_power: "7.5 kW",
  speed: 1400,
  mean_effective_pressure: 0.55,
});
const { bore, stroke } = cylinder.results;
const piston = await client.engine.piston({ bore, stroke, max_pressure: 5 }, { units: "us" });
assert.equal(piston.inputs.bore.unit, "in");
assert.ok(Math.abs(25.4 * piston.inputs.bore.value - bore.value) < 1e-6);

const thicker = await client.engine.piston({ ...piston.inputs, adopt: { head_thickness: 40 } });
assert.equal(thicker.results.head_thickness.value, 40);

const pressure: CylinderPressure = { kind: "otto", compression_ratio: 10, mean_effective_pressure: 1 };
const engine = { bore: 86, stroke: 86, rod_length: 145, speed: 4000, piston_mass: 0.45 };
const cycle = await client.engine.cycle({ ...engine, rod_mass: 0.6, pressure });
const echoed = cycle.inputs.pressure;
assert.equal(echoed.kind === "otto" && echoed.compression_ratio, 10);

const { diagram, curves, torque_harmonics } = cycle.results;
const duty = { speed: 1000, speed_fluctuation: "2 %" };
const wheel = await client.flywheel.design({ ...duty, diagram });
const fromCurves = await client.flywheel.design({
  ...duty,
  diagram: { kind: "points", angles: curves.angle, torques: curves.torque },
});
assert.equal(fromCurves.calculation_id, wheel.calculation_id);

const vibration = await client.engine.torsionalVibration({
  masses: [{ moment_of_inertia: 0.02, cylinders: [1] }, { moment_of_inertia: 0.9 }],
  shafts: [{ length: 180, outer_diameter: 60 }],
  damper: { kind: "viscous", moment_of_inertia: 0.015, damping: 30 },
  max_speed: 6000,
  torque_harmonics,
});
assert.equal(vibration.inputs.torque_harmonics?.length, torque_harmonics.length);

const angles = Array.from({ length: 72 }, (_, index) => 10 * index - 360);
const readings = angles.map((angle) => `${angle},${angle >= 0 && angle < 60 ? 40 : 1}`);
const trace = await client.importPressureTrace(["angle [deg],pressure [bar]", ...readings].join("\n"), {
  firing_tdc_angle: 0,
  reference: "absolute",
});
const measured = await client.engine.cycle({ ...engine, rod_mass: 0.6, pressure: trace });
assert.equal(measured.inputs.pressure.kind, trace.kind);

const batch = await client.batch({ items: [{ procedure: piston.procedure, inputs: piston.inputs }] });
const { body } = batch.items[0]!;
assert.ok("procedure" in body && body.procedure === "engine/piston");
assert.equal(body.results.head_thickness.unit, "mm");

const report = await client.export("html", { ...wheel, document: { part_number: "F-100" } });
assert.match(report.name, /^F-100.*\.html$/);

assert.ok((await client.verify(wheel)).matches);

const revised = await client.revise({ record: piston, changes: { max_pressure: "60 bar" } });
assert.ok(revised.procedure === "engine/piston");
assert.equal(revised.inputs.max_pressure.value, 6);
const records = [piston, revised];
assert.ok((await client.compare({ records })).inputs.length > 0);
assert.ok((await client.verifyMany({ items: records })).matches);
assert.match((await client.exportMany("html", { items: records })).name, /\.zip$/);
assert.match((await client.changeNotice("html", { records })).name, /\.html$/);

// Each of these is a mistake that the types have to catch.
export function mistakes() {
  // @ts-expect-error
  client.engine.piston({ bore: 100 });
  // @ts-expect-error
  client.engine.piston({ bore: 100, max_pressure: 5, strok: 80 });
  // @ts-expect-error
  client.engine.piston({ bore: curves.angle, max_pressure: 5 });
  // @ts-expect-error
  client.engine.piston({ bore: 100, max_pressure: 5, design_basis: "steam" });
  // @ts-expect-error
  client.flywheel.design({ ...duty, diagram: { kind: "points" } });
  // @ts-expect-error
  piston.results.head_thicknes;
}
