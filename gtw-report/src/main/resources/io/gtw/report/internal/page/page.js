// Draws each figure of the page from the JSON inside it, and again when its width changes.
for (const figure of document.querySelectorAll('figure')) {
  const chart = JSON.parse(figure.firstElementChild.textContent);
  const area = figure.appendChild(document.createElement('div'));
  area.setAttribute('role', 'img');
  area.setAttribute('aria-label', `${chart.title}: ${chart.y.label} against ${chart.x.label}`);
  const drawing = echarts.init(area, null, {renderer: 'svg'});

  let width = -1;
  const draw = () => {
    if (width !== area.clientWidth) {
      width = area.clientWidth;
      const options = optionsOf(chart, width);
      area.style.height = `${options.pixelsHigh}px`;
      drawing.resize();
      drawing.setOption({...options, tooltip: tooltipOf(chart)}, true);
    }
  };
  draw();
  new ResizeObserver(() => requestAnimationFrame(draw)).observe(figure);

  const save = figure.appendChild(document.createElement('a'));
  Object.assign(save, {textContent: 'Save as SVG', download: `${chart.title}.svg`, href: '#'});
  save.addEventListener('click', () => {
    const svg = new XMLSerializer().serializeToString(area.querySelector('svg'));
    save.href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  });
}

// ECharts would take a string for HTML, so the formatter gives it an element.
function tooltipOf(chart) {
  return {
    trigger: chart.kind === 'LINES' || chart.kind === 'BARS' ? 'axis' : 'item',
    confine: true,
    formatter(marks) {
      const tip = document.createElement('div');
      tip.style.whiteSpace = 'pre-wrap';
      tip.textContent = [marks].flat()
        .map(mark => wordsFor(chart, chart.traces[mark.seriesName], mark.value))
        .join('\n');
      return tip;
    },
  };
}

function wordsFor(chart, trace, [x, y, third]) {
  const on = (axis, value) => axis.scale === 'NAMED' ? axis.names[value] : written(axis, value, 6);
  const place = `${chart.x.label} ${on(chart.x, x)}`;
  const value = `${trace.name} ${on(chart.y, y)}`;
  switch (chart.kind) {
    case 'HEAT': return `${chart.y.label} ${on(chart.y, y)}, ${place}: ${short(third, 6)} ${trace.name}`;
    case 'HISTOGRAM': return `${short(x, 6)} to ${short(third, 6)}: ${on(chart.y, y)}`;
    case 'ESTIMATES': return `${place}: ${value}${third ? ` ± ${short(third, 3)}` : ''}`;
    default: return `${place}: ${value}`;
  }
}
