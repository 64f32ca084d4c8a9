// Turns a chart, as Chart.java describes it, into ECharts' options. The pool study runs this file
// in Rhino, so it uses no browser and no recent syntax.

// Told apart by colour-blind readers too; each trace also has a shape of its own.
var COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#444', '#882255'];
var SHAPES = ['circle', 'rect', 'triangle', 'diamond'];
var FAINT = '#5b6673';
var LETTER_WIDTH = 6.6;

function short(value, digits) {
  var size = Math.abs(value);
  var round = number => Number(number.toPrecision(digits));
  if (value === null || !isFinite(value)) return 'undefined';
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return round(value).toExponential();
  var power = size < 1e4 ? 0 : Math.floor(Math.log10(size) / 3);
  return round(value / Math.pow(1000, power)) + ['', 'k', 'M', 'G', 'T'][power];
}

function written(axis, value, digits) {
  if (axis.scale === 'DOUBLINGS' && value >= 1) return String(Number(value.toPrecision(8)));
  return axis.scale === 'PERCENT' ? short(100 * value, 3) + '%' : short(value, digits);
}

function fitted(text, pixels) {
  var letters = Array.from(text);
  var room = Math.max(2, Math.floor(pixels / LETTER_WIDTH));
  return letters.length > room ? letters.slice(0, room - 1).join('') + '…' : text;
}

function axisOptions(axis, nameRoom) {
  var options = {
    type: 'value',
    name: fitted(axis.label, nameRoom),
    nameTextStyle: {color: FAINT},
    scale: axis.scale === 'FITTED',
    axisTick: {show: false},
    axisLine: {onZero: false, lineStyle: {color: '#b8c0ca'}},
    splitLine: {lineStyle: {color: '#eceff2'}},
    axisLabel: {color: FAINT, hideOverlap: true, formatter: value => written(axis, value, 8)},
  };
  if (axis.scale === 'NAMED') {
    options.type = 'category';
    options.data = axis.names.map((name, place) => '#' + place);
    options.axisLabel.formatter = key => fitted(axis.names[key.slice(1)], 110);
  } else if (axis.scale === 'DOUBLINGS') {
    options.type = 'log';
  } else if (axis.scale === 'PERCENT') {
    Object.assign(options, {min: 0, max: 1});
  }
  return options;
}

function whisker(colour) {
  return (unused, api) => {
    var low = api.coord([api.value(0), api.value(3)]);
    var high = api.coord([api.value(0), api.value(4)]);
    var x = low[0];
    var points = [[x - 4, low[1]], [x + 4, low[1]], [x, low[1]], [x, high[1]], [x - 4, high[1]], [x + 4, high[1]]];
    return {type: 'polyline', shape: {points: points}, style: {stroke: colour, fill: null, lineWidth: 1.2}};
  };
}

function bin(unused, api) {
  var top = api.coord([api.value(0), api.value(1)]);
  var foot = api.coord([api.value(2), 0]);
  var width = Math.max(1, foot[0] - top[0] - 1);
  var shape = {x: top[0] + 0.5, y: top[1], width: width, height: foot[1] - top[1]};
  return {type: 'rect', shape: shape, style: {fill: COLOURS[0]}};
}

// The ECharts series for one trace of each kind.
var MARKS = {
  LINES: (chart, points) => [{
    type: 'line', data: points, showSymbol: points.length < 3, lineStyle: {width: 1.8},
    areaStyle: chart.traces.length === 1 ? {opacity: 0.08} : undefined,
  }],
  ESTIMATES: (chart, points, colour) => [
    {type: 'line', data: points, symbolSize: 7, showAllSymbol: true,
      lineStyle: {width: 1.6, type: chart.x.scale === 'NAMED' ? 'dotted' : 'solid'}},
    {type: 'custom', renderItem: whisker(colour), encode: {x: 0, y: [3, 4]}, clip: true,
      data: points.filter(p => p[1] !== null && p[2] > 0).map(p => p.concat(p[1] - p[2], p[1] + p[2]))},
  ],
  BARS: (chart, points) => [{type: 'bar', data: points, stack: 'all', barMaxWidth: 56}],
  HISTOGRAM: (chart, points) => [{type: 'custom', data: points, renderItem: bin, encode: {x: [0, 2], y: 1}}],
  HEAT: (chart, points) => [{
    type: 'heatmap', data: points,
    itemStyle: {borderColor: '#fff', borderWidth: chart.x.names.length > 16 ? 0 : 2},
    label: {show: chart.x.names.length <= 6, formatter: cell => short(cell.value[2], 3)},
  }],
};

// A series is named by its trace's number, so that no user's name becomes a key or a template.
function seriesOf(chart) {
  return chart.traces.flatMap((trace, i) => {
    var colour = COLOURS[i % COLOURS.length];
    var common = {name: String(i), color: colour, symbol: SHAPES[i % SHAPES.length], progressive: 0, zlevel: 0};
    return MARKS[chart.kind](chart, trace.points, colour).map(marks => Object.assign(marks, common));
  });
}

function legendRows(names, width) {
  var rows = 0;
  var left = 0;
  names.forEach(name => {
    var needed = 38 + name.length * LETTER_WIDTH;
    if (needed > left) {
      rows++;
      left = width;
    }
    left -= needed;
  });
  return rows;
}

// Leaves room for the marks at both ends, and puts ticks on the kind of number that x is.
function rangeAround(chart) {
  var xs = chart.traces.flatMap(trace => trace.points.map(point => point[0]));
  var least = Math.min.apply(null, xs);
  var most = Math.max.apply(null, xs);
  if (chart.x.scale === 'DOUBLINGS') {
    var factor = Math.pow(Math.max(2, most / least), 0.05);
    var binary = most < 100 * least || xs.every(x => Math.pow(2, Math.round(Math.log2(x))) === x);
    return {min: least / factor, max: most * factor, logBase: binary ? 2 : 10};
  }
  var margin = (most - least) / 20 || 1;
  return {min: least - margin, max: most + margin, minInterval: xs.every(Number.isInteger) ? 1 : 0};
}

function heatScale(chart) {
  var most = chart.traces[0].points.reduce((soFar, cell) => Math.max(soFar, cell[2]), 1);
  return {
    min: 0, max: most, dimension: 2, right: 6, top: 'middle', itemWidth: 10, itemHeight: 130,
    text: [short(most, 3), '0'], textStyle: {color: FAINT}, formatter: value => short(value, 3),
    inRange: {color: ['#f1f6fa', '#6fb1d8', '#00466e']},
  };
}

function optionsOf(chart, width) {
  var names = chart.traces.length > 1 ? chart.traces.map(trace => fitted(trace.name, width - 70)) : [];
  var legendHeight = 22 * legendRows(names, width - 30);
  var options = {
    pixelsHigh: 290 + Math.max(22, legendHeight) - 22,
    animation: false,
    backgroundColor: '#fff',
    title: {text: fitted(chart.title, (width - 24) / 1.15), left: 10, top: 9, textStyle: {fontSize: 14, color: '#1c232b'}},
    legend: {
      show: names.length > 0, left: 10, top: 32, itemWidth: 16, itemHeight: 9, itemGap: 16, textStyle: {color: FAINT},
      formatter: key => names[key],
    },
    grid: {left: 38, right: 26, top: 48 + legendHeight, bottom: 34, containLabel: true},
    xAxis: Object.assign(axisOptions(chart.x, width - 120), {nameLocation: 'middle', nameGap: 26}),
    yAxis: Object.assign(axisOptions(chart.y, 0), {name: ''}),
    // An axis's own name would lie on its labels when they are long.
    graphic: [{
      type: 'text', left: 14, top: 'middle', rotation: Math.PI / 2, silent: true,
      style: {text: fitted(chart.y.label, 220), fill: FAINT, fontSize: 12},
    }],
    series: seriesOf(chart),
  };
  options.xAxis.splitLine.show = false;
  options.yAxis.axisLine.show = false;
  if (chart.kind === 'LINES') {
    Object.assign(options.xAxis, {max: 'dataMax', min: chart.x.scale === 'FITTED' ? 'dataMin' : 0});
    Object.assign(options.xAxis.axisLabel, {showMaxLabel: false, showMinLabel: chart.x.scale !== 'FITTED'});
  } else if (chart.kind === 'ESTIMATES' && chart.x.scale !== 'NAMED') {
    Object.assign(options.xAxis, rangeAround(chart));
    Object.assign(options.xAxis.axisLabel, {showMinLabel: false, showMaxLabel: false});
  } else if (chart.kind === 'HEAT') {
    options.yAxis.inverse = true;
    options.grid.right = 62;
    options.visualMap = heatScale(chart);
  }
  return options;
}
