// Ties the controls, the pointer and the keyboard to the stage and the readout.

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** How far the pointer may move in a click. */
const CLICK_SLACK = 3;

/** @param {string} selector */
function input(selector) {
  return /** @type {HTMLInputElement} */ (document.querySelector(selector));
}

class Page {
  /** @param {Planes} planes */
  constructor(planes) {
    this.planes = planes;
    this.layers = makeLayers(planes);
    this.stage = new Stage(/** @type {HTMLCanvasElement} */ (element("canvas")));
  }

  /** Opens on the first buffer that differs, at its first differing pixel. */
  open() {
    for (const [name, { plane }] of Object.entries(this.layers)) {
      input(`[value=${name}]`).disabled = present(plane).length === 0;
      const count = document.querySelector(`[value=${name}] + .count`);
      count?.append(plane.differing?.length ? plane.differing.length.toLocaleString("en") : "");
    }
    const differing = Object.entries(this.layers).find(([, { plane }]) => plane.differing?.length);
    input(`[value=${differing?.[0] ?? "colour"}]`).checked = true;
    this.stage.chosen = this.layer.plane.differing?.[0] ?? (HEIGHT >> 1) * WIDTH + (WIDTH >> 1);
    this.listenToControls();
    this.listenToCanvas();
    this.listenToDivider();
    this.showLayer();
    this.stage.splitThrough(this.layer.plane.differing ?? new Uint32Array());
    new ResizeObserver(() => this.refresh()).observe(this.stage.canvas);
  }

  get layer() {
    return this.layers[input("[name=layer]:checked").value];
  }

  showLayer() {
    const { layer, stage } = this;
    const { sides, differing } = layer.plane;
    const view = differing ? input("[name=view]:checked").value : "alone";
    stage.sideBySide = view === "both";
    if (view === "difference") {
      stage.sheets = [differenceSheet(layer)];
      showLegend([
        { colour: DIFFERS, text: "differs" },
        { colour: TOLERATED, text: "within the tolerance" },
      ]);
    } else {
      stage.sheets = present(layer.plane).map((values) => sideSheet(layer, values));
      showLegend(layer.legend);
    }
    input("#views").disabled = !differing;
    input("#previous").disabled = input("#next").disabled = !differing?.length;
    element("divider").hidden = view !== "slider";
    element("first").hidden = view === "difference" || !sides[0];
    element("second").hidden = view === "difference" || !sides[1];
    this.refresh();
  }

  refresh() {
    const { stage } = this;
    stage.draw();
    showValues(this.planes, stage.chosen);
    element("zoom").textContent = `${Math.round(100 * stage.scale)}%`;
    element("divider").style.left = `${100 * stage.split}%`;
    element("divider").setAttribute("aria-valuenow", String(Math.round(100 * stage.split)));
  }

  /**
   * Goes to the next differing pixel, round the ends, close enough to see it.
   * @param {1 | -1} way
   */
  visitDifference(way) {
    const { stage } = this;
    const all = this.layer.plane.differing ?? new Uint32Array();
    const beyond = all.filter((index) => way * (index - stage.chosen) > 0);
    stage.chosen = (beyond.length > 0 ? beyond : all).at(way > 0 ? 0 : -1) ?? stage.chosen;
    stage.scale = Math.max(stage.scale, GRID_FROM);
    stage.moveTo(stage.chosenPoint.x, stage.chosenPoint.y);
  }

  /**
   * Refreshes the page after each such event.
   * @template {keyof HTMLElementEventMap} K
   * @param {string} id @param {K} type @param {(event: HTMLElementEventMap[K]) => unknown} action
   */
  on(id, type, action) {
    element(id).addEventListener(type, (event) => {
      action(event);
      this.refresh();
    });
  }

  listenToControls() {
    element("controls").addEventListener("change", () => this.showLayer());
    this.on("zoom-in", "click", () => this.stage.zoomStep(1));
    this.on("zoom-out", "click", () => this.stage.zoomStep(-1));
    this.on("fit", "click", () => (this.stage.fitted = true));
    this.on("next", "click", () => this.visitDifference(1));
    this.on("previous", "click", () => this.visitDifference(-1));
    document.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      input(`[aria-keyshortcuts~="${CSS.escape(event.key.toLowerCase())}"]`)?.click();
    });
  }

  listenToCanvas() {
    const { stage } = this;
    let last = { x: 0, y: 0 };
    let travelled = 0;
    stage.canvas.addEventListener("pointerdown", (event) => {
      stage.canvas.setPointerCapture(event.pointerId);
      last = { x: event.clientX, y: event.clientY };
      travelled = 0;
    });
    stage.canvas.addEventListener("pointermove", (event) => {
      if (stage.canvas.hasPointerCapture(event.pointerId)) {
        travelled += Math.hypot(event.clientX - last.x, event.clientY - last.y);
        if (travelled > CLICK_SLACK) stage.pan(event.clientX - last.x, event.clientY - last.y);
        last = { x: event.clientX, y: event.clientY };
        stage.draw();
      }
      showValues(this.planes, this.pixelUnder(event));
    });
    this.on("canvas", "pointerup", (event) => {
      if (travelled <= CLICK_SLACK) stage.chosen = this.pixelUnder(event);
    });
    stage.canvas.addEventListener("pointerleave", () => showValues(this.planes, stage.chosen));
    stage.canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      stage.zoomTo(stage.scale * 2 ** (-pixels / 240), stage.pointAt(...this.place(event)));
      this.refresh();
      showValues(this.planes, this.pixelUnder(event));
    });
    this.on("canvas", "keydown", (event) => {
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      const [right, down] = ARROWS[event.key].map((step) => step * (event.shiftKey ? 10 : 1));
      const x = clamp((stage.chosen % WIDTH) + right, 0, WIDTH - 1);
      const y = clamp(Math.floor(stage.chosen / WIDTH) + down, 0, HEIGHT - 1);
      stage.choose(y * WIDTH + x);
    });
  }

  listenToDivider() {
    const { stage } = this;
    const divider = element("divider");
    divider.addEventListener("pointerdown", (event) => divider.setPointerCapture(event.pointerId));
    divider.addEventListener("pointermove", (event) => {
      if (divider.hasPointerCapture(event.pointerId)) {
        stage.split = clamp(this.place(event)[0] / stage.canvas.clientWidth, 0, 1);
        this.refresh();
      }
      showValues(this.planes, this.pixelUnder(event));
    });
    this.on("divider", "keydown", (event) => {
      /** @type {Record<string, number>} */
      const moves = { ArrowLeft: -0.02, ArrowRight: 0.02, Home: -1, End: 1 };
      if (!(event.key in moves)) return;
      event.preventDefault();
      stage.split = clamp(stage.split + moves[event.key], 0, 1);
    });
  }

  /** @param {MouseEvent} event @returns {[number, number]} where it is on the canvas */
  place(event) {
    const { left, top } = this.stage.canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /**
   * The chosen pixel stands in beside the picture.
   * @param {MouseEvent} event
   */
  pixelUnder(event) {
    return this.stage.pixelAt(...this.place(event)) ?? this.stage.chosen;
  }
}

/** Scrolls the list to the marked call, or else to the last. */
function revealCall() {
  const list = element("calls");
  const call = list.querySelector("[aria-current=true]") ?? list.lastElementChild;
  if (call instanceof HTMLElement) list.scrollTop = call.offsetTop - list.clientHeight / 2;
}

element("trouble").hidden = "DecompressionStream" in window;
loadPlanes().then((planes) => {
  new Page(planes).open();
  revealCall();
  document.body.removeAttribute("aria-busy");
});
