import initGeos from "geos-wasm";

const geos = await initGeos();
const { Module: heap } = geos;

/** The segments as a well-known binary MultiLineString. */
function toWkb(segments) {
  const bytes = Buffer.alloc(9 + (41 * segments.length) / 4);
  const writeHead = (at, type, count) =>
    bytes.writeUInt32LE(count, bytes.writeUInt32LE(type, bytes.writeUInt8(1, at)));
  let at = writeHead(0, 5, segments.length / 4);
  segments.forEach((value, i) => (at = bytes.writeDoubleLE(value, i % 4 ? at : writeHead(at, 2, 2))));
  return bytes;
}

/** Nodes and polygonizes with GEOS. `milliseconds` covers only those two calls. */
export function polygonizeWithGeos(segments) {
  const bytes = toWkb(segments);
  const buffer = heap._malloc(bytes.length);
  heap.HEAPU8.set(bytes, buffer);
  const lines = geos.GEOSGeomFromWKB_buf(buffer, bytes.length);

  const start = performance.now();
  const noded = geos.GEOSUnaryUnion(lines);
  const cells = geos.GEOSPolygonize_full(noded, 0, buffer, 0);
  const milliseconds = performance.now() - start;

  const dangles = heap.getValue(buffer, "i32");
  const measure = (call, geometry) => call(geometry, buffer) && heap.getValue(buffer, "double");
  const areas = Array.from({ length: geos.GEOSGetNumGeometries(cells) }, (_, i) =>
    measure(geos.GEOSArea, geos.GEOSGetGeometryN(cells, i)),
  );
  const danglingLength = measure(geos.GEOSLength, dangles);
  for (const geometry of [lines, noded, cells, dangles]) geos.GEOSGeom_destroy(geometry);
  heap._free(buffer);
  return { areas, danglingLength, milliseconds };
}
