// The page of one run.
"use strict";

const METHOD = "Tschisgale and Fröhlich, J. Comput. Phys. 423 (2020) 109801";

function addRunHeader({summary, warnings, checks, counts}, scene, fluid) {
  const running = summary.status === "running";
  const cells = scene?.axes?.map(axis => axis.cells).join(" × ") || count(summary.cells);
  const facts = [
    summary.cells > 0 ? `${cells} cells` : "in vacuum",
    counts.structures > 0 && counted(counts.copies, "structure"),
    running ? `at t = ${figure(fluid.histories.x.at(-1) ?? 0)} s` : `${counted(summary.steps, "step")} to t = ${figure(summary.time, 6)} s`,
    !running && `${duration(Number(summary.seconds.total))} of wall time`,
  ];
  const notices = [
    summary.message && make(`p.notice.${summary.status}`, capitalised(summary.message)),
    running && make("p.notice", "The run had not ended when this page was made. Warnings, work and wall time are those of its last checkpoint."),
    ...verdictNotices(checks, warnings),
    counts.warnings > warnings.length && make("p.notice", `All ${count(counts.warnings)} warnings are in summary.json.`),
  ];
  // Release 0.1.0 wrote no verdict.
  const verdict = summary.verdict && Object.assign(statusMark(summary.verdict), {textContent: `verdict: ${summary.verdict}`});
  addHeader("run", summary.case, [statusMark(summary.status), verdict], facts, notices.filter(Boolean));
}

function addFlow(fluid) {
  const charts = [historyChart(fluid, QUANTITIES.energy, "Mean kinetic energy per mass"), historyChart(fluid, QUANTITIES.flow, "Mean velocity"),
    historyChart(fluid, QUANTITIES.driving)];
  if (charts.some(Boolean)) addSection("flow", "Flow", make("div.grid", charts));
}

function addCitations({summary, counts}) {
  const rows = summary.plugins.map(({kind, name, version, citation}) => [capitalised(kind), name, version, citation || make("span.quiet", "–")]);
  const listed = summary.plugins.some(({kind}) => kind === "scheme");
  if (summary.cells > 0 && counts.structures > 0) rows.unshift(["Coupling", listed ? "immersed boundary" : summary.scheme, summary.version, METHOD]);
  addSection("plugins", "Plug-ins and what to cite", make("div.prose", table(["Part", "Name", "Version", "Source"], rows)));
}

function showRun(data, [scene, ...frames]) {
  const fluid = unpackRecord(data.fluid);
  const cell = scene?.axes?.length ? finestCell(scene.axes[0]) : 0;
  const structures = data.structures.map(record => ({...unpackRecord(record), cell}));
  const probes = data.probes.map(unpackRecord);
  addRunHeader(data, scene, fluid);
  window.built = addFilm(scene, frames, mainFrequency([...structures, ...probes]));
  const cards = data.summary.status !== "failed" && highlights(structures);
  if (cards) addSection("highlights", "", cards);
  addCanopy(scene, frames);
  addStatistics(data.statistics, data.summary.statistics);
  addStructures(structures, data.counts.structures);
  addJoints(data.joints.map(unpackRecord), data.counts.joints);
  addGroups(data.groups.map(unpackRecord), data.counts.groups);
  addProbes(probes, data.counts.probes);
  addFlow(fluid);
  addVerdict(data);
  addHealth(data, fluid, structures);
  addCitations(data);
  addSection("case", "Case", make("pre", data.case));
}

showRun(embedded("data")[0], embedded("film"));
