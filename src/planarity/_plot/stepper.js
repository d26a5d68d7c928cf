// Tangled from book/engine-room/80-stepping-through-an-algorithm.md. Edit it there.
for (const stepper of document.querySelectorAll(".planarity-steps:not(.live)")) {
  const steps = [...stepper.querySelectorAll("li")];
  // Add the controls of a stepper
  const controls = document.createElement("div");
  controls.className = "controls";
  controls.innerHTML = `
    <button type="button" aria-label="Previous step">&larr;</button>
    <button type="button" aria-label="Next step">&rarr;</button>
    <input type="range" min="0" max="${steps.length - 1}" aria-label="Step">
    <output></output>`;
  const [back, forward, slider, counter] = controls.children;
  stepper.prepend(controls);
  stepper.tabIndex = 0;
  // Show one step of a stepper
  const go = (position) => {
    slider.value = position;
    const current = slider.valueAsNumber;
    steps.forEach((step, i) => step.classList.toggle("current", i === current));
    counter.value = `${current + 1} / ${steps.length}`;
    slider.setAttribute("aria-valuetext", steps[current].textContent);
    back.setAttribute("aria-disabled", current === 0);
    forward.setAttribute("aria-disabled", current === steps.length - 1);
  };
  // Listen to the buttons, the slider and the keys
  back.onclick = () => go(slider.valueAsNumber - 1);
  forward.onclick = () => go(slider.valueAsNumber + 1);
  slider.oninput = () => go(slider.valueAsNumber);
  stepper.onkeydown = (event) => {
    const all = steps.length;
    const move = { ArrowLeft: -1, ArrowRight: 1, Home: -all, End: all }[event.key];
    if (move && !event.altKey && !event.metaKey) {
      event.preventDefault();
      event.stopPropagation();
      go(slider.valueAsNumber + move);
    }
  };
  stepper.classList.add("live");
  go(0);
}
