// Steps through a reproducer: one operation's accesses are open at a time.
for (const stepper of document.querySelectorAll(".stepper")) {
  const steps = [...stepper.parentElement.querySelectorAll(".accesses")];
  stepper.hidden = steps.length < 2;
  for (const button of stepper.querySelectorAll("button")) {
    button.addEventListener("click", () => {
      const next = (steps.findIndex(step => step.open) + Number(button.value) + steps.length) % steps.length;
      steps.forEach((step, index) => step.open = index === next);
    });
  }
}
