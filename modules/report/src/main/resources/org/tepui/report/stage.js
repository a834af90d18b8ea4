// Draws one or two sheets under one zoom and pan. Lengths are in CSS pixels.

const ZOOMS = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64];
const GRID_FROM = 12;
const LABELS_FROM = 24;
const MARK_SIZE = 3;
const MOST_MARKS = 5000;
const MARGIN = 12;

/** @param {number} value @param {number} low @param {number} high */
function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}

class Stage {
  /** @type {Sheet[]} */
  sheets = [];
  /** Whether two sheets each get a pane, and do not share one across the divider. */
  sideBySide = false;
  /** The divider, as a share of the width. */
  split = 0.5;
  /** The index of the chosen pixel. */
  chosen = 0;
  scale = 1;
  /** The point of the picture that is in the middle of a pane. */
  centre = { x: WIDTH / 2, y: HEIGHT / 2 };
  /** Whether the zoom still follows the size of the pane. */
  fitted = true;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  }

  get pane() {
    const { clientWidth, clientHeight } = this.canvas;
    return { width: Math.floor(clientWidth / (this.sideBySide ? 2 : 1)), height: clientHeight };
  }

  /** Where the picture's top left corner is in a pane. */
  get corner() {
    return {
      x: Math.round(this.pane.width / 2 - this.centre.x * this.scale),
      y: Math.round(this.pane.height / 2 - this.centre.y * this.scale),
    };
  }

  /**
   * The point of the picture under a point of the canvas.
   * @param {number} x @param {number} y
   */
  pointAt(x, y) {
    const { corner, pane, scale } = this;
    return { x: ((x % pane.width) - corner.x) / scale, y: (y - corner.y) / scale };
  }

  /** @param {number} x @param {number} y @returns {number | null} */
  pixelAt(x, y) {
    const point = this.pointAt(x, y);
    const inside = point.x >= 0 && point.x < WIDTH && point.y >= 0 && point.y < HEIGHT;
    return inside ? Math.floor(point.y) * WIDTH + Math.floor(point.x) : null;
  }

  /** The middle of the chosen pixel. */
  get chosenPoint() {
    return { x: (this.chosen % WIDTH) + 0.5, y: Math.floor(this.chosen / WIDTH) + 0.5 };
  }

  /**
   * Puts the divider through the middle of some pixels, so that neither sheet hides them all.
   * @param {Uint32Array} pixels
   */
  splitThrough(pixels) {
    if (pixels.length === 0) return;
    const x = pixels.reduce((sum, index) => sum + (index % WIDTH), 0) / pixels.length + 0.5;
    this.split = clamp((this.corner.x + x * this.scale) / this.pane.width, 0, 1);
  }

  /** @param {number} right @param {number} down */
  pan(right, down) {
    this.moveTo(this.centre.x - right / this.scale, this.centre.y - down / this.scale);
  }

  /**
   * Zooms about a point of the picture.
   * @param {number} scale @param {{x: number, y: number}} at
   */
  zoomTo(scale, at) {
    const ratio = this.scale / clamp(scale, ZOOMS[0], ZOOMS[ZOOMS.length - 1]);
    this.scale /= ratio;
    this.moveTo(at.x + (this.centre.x - at.x) * ratio, at.y + (this.centre.y - at.y) * ratio);
  }

  /**
   * Goes to the next round zoom, about the chosen pixel.
   * @param {1 | -1} direction
   */
  zoomStep(direction) {
    const beyond = ZOOMS.filter((zoom) => direction * (zoom / this.scale - 1) > 0.001);
    this.zoomTo(beyond.at(direction > 0 ? 0 : -1) ?? this.scale, this.chosenPoint);
    this.choose(this.chosen);
  }

  /**
   * Chooses a pixel, and brings it into view if it is not.
   * @param {number} index
   */
  choose(index) {
    this.chosen = index;
    const { chosenPoint: at, centre, pane, scale } = this;
    const isOut = (/** @type {number} */ offset, /** @type {number} */ room) =>
      (Math.abs(offset) + 0.5) * scale > room / 2;
    if (isOut(at.x - centre.x, pane.width) || isOut(at.y - centre.y, pane.height)) {
      this.moveTo(at.x, at.y);
    }
  }

  /** @param {number} x @param {number} y */
  moveTo(x, y) {
    this.centre = { x: clamp(x, 0, WIDTH), y: clamp(y, 0, HEIGHT) };
    this.fitted = false;
  }

  draw() {
    if (this.fitted) this.#fit();
    const { canvas, pen, pane, sheets } = this;
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.imageSmoothingEnabled = this.scale < 1;
    const cut = this.sideBySide ? pane.width : Math.round(canvas.clientWidth * this.split);
    if (sheets.length === 1) {
      this.#drawSheet(sheets[0], 0, 0, pane.width);
    } else {
      this.#drawSheet(sheets[0], 0, 0, cut);
      this.#drawSheet(sheets[1], this.sideBySide ? cut : 0, cut, canvas.clientWidth);
    }
    if (this.sideBySide) {
      pen.fillStyle = "#fff";
      pen.fillRect(cut - 1, 0, 2, pane.height);
    }
  }

  /** Magnifies only by whole numbers, so that all pixels have one size. */
  #fit() {
    const { width, height } = this.pane;
    const most = Math.min((width - 2 * MARGIN) / WIDTH, (height - 2 * MARGIN) / HEIGHT);
    this.scale = clamp(most < 1 ? most : Math.floor(most), ZOOMS[0], ZOOMS[ZOOMS.length - 1]);
    this.centre = { x: WIDTH / 2, y: HEIGHT / 2 };
  }

  /**
   * @param {Sheet} sheet
   * @param {number} paneLeft
   * @param {number} left the edges of the strip of the canvas that shows it
   * @param {number} right
   */
  #drawSheet(sheet, paneLeft, left, right) {
    const { pen, corner, scale } = this;
    pen.save();
    pen.beginPath();
    pen.rect(left, 0, right - left, this.pane.height);
    pen.clip();
    pen.translate(paneLeft + corner.x, corner.y);
    pen.drawImage(sheet.image, 0, 0, WIDTH * scale, HEIGHT * scale);
    if (scale >= GRID_FROM) this.#drawCells(sheet);
    if (scale < MARK_SIZE && sheet.marks && sheet.marks.length <= MOST_MARKS) {
      pen.fillStyle = css(DIFFERS);
      sheet.marks.forEach((index) => pen.fillRect(...this.#square(index, MARK_SIZE)));
    }
    pen.strokeStyle = "#000";
    pen.strokeRect(...this.#square(this.chosen, Math.max(scale, 7) + 3));
    pen.strokeStyle = "#fff";
    pen.strokeRect(...this.#square(this.chosen, Math.max(scale, 7) + 1));
    pen.restore();
  }

  /**
   * Outlines the pixels in view, and writes their values into them.
   * @param {Sheet} sheet
   */
  #drawCells({ colourAt, labelAt }) {
    const { pen, scale, pane } = this;
    const from = this.pointAt(0, 0);
    const to = this.pointAt(pane.width - 1, pane.height);
    pen.font = `${Math.round(scale * 0.4)}px monospace`;
    pen.textAlign = "center";
    pen.textBaseline = "middle";
    for (let y = Math.max(0, Math.floor(from.y)); y < Math.min(HEIGHT, to.y); y++) {
      for (let x = Math.max(0, Math.floor(from.x)); x < Math.min(WIDTH, to.x); x++) {
        pen.fillStyle = "#80808040";
        pen.fillRect(x * scale, y * scale, scale, 1);
        pen.fillRect(x * scale, y * scale, 1, scale);
        if (labelAt && scale >= LABELS_FROM) {
          pen.fillStyle = brightness(colourAt(y * WIDTH + x)) > 120 ? "#000" : "#ccc";
          pen.fillText(labelAt(y * WIDTH + x), (x + 0.5) * scale, (y + 0.5) * scale);
        }
      }
    }
  }

  /**
   * A square about the middle of a pixel.
   * @param {number} index @param {number} size @returns {[number, number, number, number]}
   */
  #square(index, size) {
    const middle = (/** @type {number} */ at) => (at + 0.5) * this.scale - size / 2;
    return [middle(index % WIDTH), middle(Math.floor(index / WIDTH)), size, size];
  }
}
