// Pointing at a chart, or focusing it and pressing the arrow keys, shows the values at one of its stops.
class Chart {
  constructor(element) {
    Object.assign(this, data('values', element), {element, tip: make('div', {class: 'tip', role: 'status'})});
    this.stops = this.panels.flatMap(({stops}, panel) =>
      stops.map(([x, y, label, ...values]) => ({panel, x, y, label, values})));
    const label = `${element.closest('figure').querySelector('b').textContent} The arrow keys read its values.`;
    fill(element, {tabindex: 0, role: 'group', 'aria-label': label}, [this.tip]);
    element.addEventListener('pointermove', event => this.point(event));
    element.addEventListener('pointerdown', event => this.point(event));
    element.addEventListener('pointerleave', event => event.pointerType === 'mouse' && this.show());
    element.addEventListener('focus', () => element.matches(':focus-visible') && this.show(this.stops[0]));
    element.addEventListener('blur', () => this.show());
    element.addEventListener('keydown', event => this.press(event));
  }

  // The layout that the style shows.
  get svg() {
    return all('svg', this.element).find(svg => svg.getClientRects().length > 0);
  }

  // A panel's box in one layout, and where a place in the data lies in it.
  plot(svg, panel) {
    const rect = all('.plot', svg)[panel];
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(name => +rect.getAttribute(name));
    const [x0, x1, y0, y1] = rect.dataset.range.split(' ').map(Number);
    const place = stop => {
      const [along, up] = [(stop.x - x0) / (x1 - x0), ((stop.y ?? y0) - y0) / (y1 - y0)];
      return this.horizontal
        ? {x: x + up * width, y: y + along * height}
        : {x: x + along * width, y: y + (1 - up) * height};
    };
    return {rect, x, y, width, height, place};
  }

  point(event) {
    const svg = this.svg;
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const margin = 6;
    const plots = this.panels.map((_, panel) => this.plot(svg, panel));
    const panel = plots.findIndex(box => (this.horizontal && plots.length === 1
      || (at.x > box.x - margin && at.x < box.x + box.width + margin))
      && at.y > box.y - margin && at.y < box.y + box.height + margin);
    // A scatter's point wins over a line only when it is close.
    const distance = stop => {
      const {x, y} = plots[panel].place(stop);
      return stop.y === null ? margin + Math.abs(this.horizontal ? y - at.y : x - at.x) : Math.hypot(x - at.x, y - at.y);
    };
    const near = this.stops.filter(stop => stop.panel === panel).map(stop => [distance(stop), stop]);
    this.show(near.reduce((best, next) => (next[0] < best[0] ? next : best), [Infinity])[1]);
  }

  press(event) {
    const [at, panel] = [this.stops.indexOf(this.current), this.current?.panel ?? -1];
    const before = this.stops.findLast(stop => stop.panel < panel)?.panel;
    const moves = {
      ArrowRight: at + 1, ArrowDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1, Home: 0, End: this.stops.length - 1,
      PageDown: this.stops.findIndex(stop => stop.panel > panel),
      PageUp: this.stops.findIndex(stop => stop.panel === before),
    };
    if (event.key === 'Escape') {
      this.show();
    } else if (this.stops[moves[event.key]] && !event.altKey) {
      event.preventDefault();
      this.show(this.stops[moves[event.key]]);
      this.tip.scrollIntoView({block: 'nearest'});
    }
  }

  show(stop) {
    if (stop === this.current) {
      return;
    }
    this.current = stop;
    this.cursor?.remove();
    this.tip.replaceChildren(...(stop ? this.lines(stop) : []));
    if (stop) {
      const svg = this.svg;
      const box = this.plot(svg, stop.panel);
      const {x, y} = box.place(stop);
      const top = box.place({x: stop.x - 0.5}).y;
      const line = this.horizontal
        ? `M${box.x} ${top}h${box.width}v${2 * (y - top)}H${box.x}z`
        : `M${x} ${box.y}v${box.height}`;
      this.cursor = stop.y === null ? draw('path', {d: line}) : draw('circle', {cx: x, cy: y, r: 3});
      svg.append(fill(this.cursor, {class: 'cursor'}));
      this.placeTip(svg, box, x, y);
    }
  }

  lines({panel, label, values}) {
    const {title, series} = this.panels[panel];
    const lines = [make('b', {}, [title, label].filter(Boolean).join(' · '))];
    for (let index = 0; index < values.length; index += 2) {
      const [name, color] = series[values[index]];
      const swatch = make('i', {style: `background:${color}`});
      lines.push(make('div', {}, swatch, name && make('span', {}, `${name} `), make('b', {}, values[index + 1])));
    }
    return [...lines, make('small', {}, this.unit)];
  }

  // Beside the cursor where there is room, and else below the plot, so that it covers little of what it describes.
  placeTip(svg, box, x, y) {
    const [scale, room, gap] = [svg.getScreenCTM().a, this.element.clientWidth, 12];
    const width = this.tip.offsetWidth;
    const beside = [x * scale + gap, x * scale - gap - width].find(left => left >= 0 && left + width <= room);
    const [left, top] = this.horizontal ? [room - width, y * scale + gap + 4]
      : beside === undefined ? [(room - width) / 2, (box.y + box.height) * scale + gap]
      : [beside, box.y * scale];
    Object.assign(this.tip.style, {left: `${left}px`, top: `${top}px`});
  }

  // Marks the categories, panels and series of which the test is true, in both layouts.
  highlight(isChosen) {
    all('.chosen', this.element).forEach(band => band.remove());
    for (const svg of all('svg', this.element)) {
      this.panels.forEach(({title}, panel) => {
        const {rect, place, ...box} = this.plot(svg, panel);
        const stops = this.stops.filter(stop => stop.panel === panel && isChosen(stop.label));
        const bands = isChosen(title) ? [box] : stops.map(stop => {
          const [from, to] = [-0.5, 0.5].map(half => place({x: stop.x + half}));
          const left = box.x < 1.1 * this.plot(svg, 0).x ? 0 : box.x;
          return this.horizontal
            ? {x: left, width: box.x + box.width - left, y: from.y, height: to.y - from.y}
            : {...box, x: from.x, width: to.x - from.x};
        });
        rect.after(...bands.map(band => draw('rect', {...band, class: 'chosen'})));
      });
    }
    const paths = all('path[data-series]', this.element);
    const any = paths.some(path => isChosen(path.dataset.series));
    paths.forEach(path => path.classList.toggle('faded', any && !isChosen(path.dataset.series)));
  }
}

const charts = all('.chart').map(element => new Chart(element));
