
// Puts the page of one result together.

const { picture, resultName, instanceName, separate } = pageData;
const shown = resultView(picture, { ...picture.results[0], separate }, { planFile: resultName || "plan.json" });
byId("kind").textContent = ["Blindcut", resultName, instanceName].filter(Boolean).join(" · ");
byId("headline").textContent = shown.headline;
byId("description").textContent = shown.description;
fill(byId("lead"), shown.lead);
fill(byId("explorer"), html("h2", {}, shown.task), shown.explorer);
shown.start();
