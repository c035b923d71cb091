const EVENTS = "click dblclick input change submit reset invalid close cancel copy cut paste";

const nameOf = (element) => element.id || element.localName;

/** Notes the events in a scenario's page. Returns a function that sums up what happened. */
export function watchPage(root: HTMLElement) {
  const events: string[] = [];
  const note = ({ type, target, submitter }) =>
    events.push(`${type} ${nameOf(target)}${submitter ? ` by ${nameOf(submitter)}` : ""}`);
  for (const type of EVENTS.split(" ")) root.addEventListener(type, note, true);

  // A form that is sent would take the browser away from the tests.
  root.addEventListener("submit", (event) => {
    if (event.target.getAttribute("method") !== "dialog") event.preventDefault();
  });

  return () => ({
    events,
    state: [...root.querySelectorAll("input, select, textarea, details, dialog")].map(stateOf),
    focus: root.contains(document.activeElement) ? document.activeElement : null,
  });
}

function stateOf(control) {
  if (control.matches("details, dialog")) return control.open ? "open" : "closed";
  if (["checkbox", "radio"].includes(control.type)) return control.checked;
  return control.multiple && control.options
    ? [...control.selectedOptions].map(({ value }) => value)
    : control.value;
}
